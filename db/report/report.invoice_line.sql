-- Each charge of each invoice and named adjustment, whatever has been published since, and of what is expected.
-- Grain: trading_week, participant, adjustment_number, is_expected, charge
-- Part of: the star
CREATE OR ALTER VIEW report.invoice_line AS
SELECT
    trading_week, participant, adjustment_number,
    CAST(is_expected AS bit) AS is_expected,
    charge, previous_amount, amount, adjustment, interest, run_id
FROM invoices.line;
