-- What each participant's invoices come to, with interest, and apart from them what is only expected. An invoice is
-- taken to be paid when due, unless invoice-payments says otherwise.
CREATE OR ALTER VIEW invoices.bill AS
WITH summed AS (
    SELECT
        trading_week, participant, adjustment_number, is_expected, run_id,
        CAST(SUM(adjustment + COALESCE(interest, 0)) AS decimal(18, 2)) AS amount
    FROM invoices.line
    GROUP BY trading_week, participant, adjustment_number, is_expected, run_id
)
SELECT
    summed.trading_week, summed.participant, summed.adjustment_number, summed.is_expected, summed.run_id,
    summed.amount, due.due_date,
    CASE WHEN summed.is_expected = 1 THEN NULL WHEN stated.load_id IS NULL THEN due.due_date ELSE stated.paid_date END
        AS paid_date
FROM summed
JOIN calendar.invoice_date AS due
    ON due.trading_week = summed.trading_week AND due.adjustment_number = summed.adjustment_number
LEFT JOIN market.invoice_payment AS stated
    ON stated.trading_week = summed.trading_week AND stated.participant = summed.participant
    AND stated.adjustment_number = summed.adjustment_number AND stated.retired_load_id IS NULL
WHERE summed.is_expected = 0 OR summed.amount <> 0;
