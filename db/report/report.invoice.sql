-- What each published week's invoices come to. What plain runs have moved since the last is expected on the next.
-- Grain: trading_week, participant, adjustment_number
-- Part of: the star
CREATE OR ALTER VIEW report.invoice AS
SELECT
    trading_week, participant, adjustment_number,
    CAST(SUM(amount) AS decimal(18, 2)) AS amount,
    due_date,
    CASE WHEN MAX(is_expected) = 0 THEN MAX(paid_date) END AS paid_date,
    CAST(SUM(is_expected * amount) AS decimal(18, 2)) AS expected_amount,
    MAX(CASE WHEN is_expected = 0 THEN run_id END) AS invoiced_run_id
FROM invoices.bill
GROUP BY trading_week, participant, adjustment_number, due_date;
