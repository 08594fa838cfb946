-- When each of a week's invoices is paid: the first on its payment date, and an adjustment's on the day supplied, or
-- else on the second Business Day after its statement.
-- Grain: a scope that is a named adjustment, or run 0 for the current facts, a week, and 0 or an adjustment's number.
CREATE OR ALTER VIEW calendar.invoice_due AS
WITH timeline AS (
    SELECT
        dated.run_id, dated.trading_week, dated.due_date, invoice.adjustment_number, invoice.paid_name
    FROM calendar.settlement_date AS dated
    JOIN (VALUES
        (0, 'payment_date', NULL),
        (1, 'adjustment_1_date', 'adjustment_1_paid'),
        (2, 'adjustment_2_date', 'adjustment_2_paid'),
        (3, 'adjustment_3_date', 'adjustment_3_paid')) AS invoice (adjustment_number, date_name, paid_name)
        ON invoice.date_name = dated.date_name
)
SELECT
    timeline.run_id, timeline.trading_week, timeline.adjustment_number,
    CASE
        WHEN timeline.adjustment_number = 0 THEN timeline.due_date
        ELSE COALESCE(supplied.date, due.trading_date)
    END AS due_date
FROM timeline
LEFT JOIN calendar.business_count AS counted
    ON counted.run_id = timeline.run_id AND counted.trading_date = timeline.due_date
LEFT JOIN calendar.business_count AS due
    ON due.run_id = counted.run_id AND due.is_business_day = 1 AND due.business_days = counted.business_days + 2
LEFT JOIN lookback.settlement_date AS supplied
    ON supplied.run_id = timeline.run_id
    AND supplied.trading_week = timeline.trading_week AND supplied.date_name = timeline.paid_name;
