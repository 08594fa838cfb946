-- What each published week's invoices come to. What plain runs have moved since the last is expected on the next.
-- Grain: trading_week, participant, adjustment_number
-- Part of: the star
CREATE OR ALTER VIEW report.invoice AS
SELECT
    bill.trading_week, bill.participant, bill.adjustment_number,
    CAST(SUM(bill.amount) AS decimal(18, 2)) AS amount,
    bill.due_date,
    CASE WHEN MAX(bill.is_expected) = 0 THEN MAX(bill.paid_date) END AS paid_date,
    CAST(SUM(bill.is_expected * bill.amount) AS decimal(18, 2)) AS expected_amount,
    MAX(CASE WHEN bill.is_expected = 0 THEN bill.run_id END) AS invoiced_run_id,
    CAST(COALESCE(MAX(marked.has_serious_warnings), 0) AS bit) AS has_serious_warnings,
    CAST(COALESCE(MAX(marked.is_incomplete), 0) AS bit) AS is_incomplete
FROM invoices.bill AS bill
LEFT JOIN cautions.statement_mark AS marked ON marked.run_id = bill.run_id AND marked.participant = bill.participant
GROUP BY bill.trading_week, bill.participant, bill.adjustment_number, bill.due_date;
