-- Each week's invoices, ours beside the operator's. What plain runs have moved since the last is expected on the next.
-- Grain: trading_week, participant, adjustment_number
-- Part of: the star
CREATE OR ALTER VIEW report.invoice AS
WITH dated AS (
    SELECT
        trading_week, participant, adjustment_number, invoiced_run_id, published_run_id, amount, expected_amount,
        operator_amount, gst, invoice_number, invoice_date, billed_amount, unbilled_amount, due_date, paid_date,
        is_payment_assumed,
        CASE
            WHEN is_payment_assumed = 1 AND due_date > CAST(DATEADD(hour, 8, SYSUTCDATETIME()) AS date) THEN 0
            ELSE paid_amount
        END AS paid_amount
    FROM invoices.bill
)
SELECT
    bill.trading_week, bill.participant, bill.adjustment_number, bill.amount, bill.due_date,
    CASE WHEN bill.unbilled_amount = 0 THEN bill.paid_date END AS paid_date,
    bill.expected_amount, bill.operator_amount, bill.gst,
    CAST(COALESCE(bill.billed_amount, 0) + bill.unbilled_amount - bill.paid_amount AS decimal(18, 2)) AS balance,
    CAST(bill.amount - bill.operator_amount AS decimal(18, 2)) AS difference,
    CAST(bill.paid_amount AS decimal(18, 2)) AS paid_amount,
    CAST(bill.is_payment_assumed AS bit) AS is_payment_assumed,
    bill.invoice_number, bill.invoice_date, bill.invoiced_run_id,
    CAST(GREATEST(COALESCE(invoiced.has_serious_warnings, 0), COALESCE(expected.has_serious_warnings, 0)) AS bit)
        AS has_serious_warnings,
    CAST(GREATEST(COALESCE(invoiced.is_incomplete, 0), COALESCE(expected.is_incomplete, 0)) AS bit) AS is_incomplete
FROM dated AS bill
LEFT JOIN cautions.statement_mark AS invoiced
    ON invoiced.run_id = bill.invoiced_run_id AND invoiced.participant = bill.participant
LEFT JOIN cautions.statement_mark AS expected
    ON expected.run_id = CASE WHEN bill.expected_amount <> 0 THEN bill.published_run_id END
    AND expected.participant = bill.participant;
