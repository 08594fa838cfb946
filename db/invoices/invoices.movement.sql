-- Each invoice as a step from one run to another. What was published after the last is expected on the next.
CREATE OR ALTER VIEW invoices.movement AS
SELECT
    invoice.trading_period, period_row.trading_week, side.is_expected,
    LEAST(invoice.adjustment_number + side.is_expected, 3) AS adjustment_number,
    CASE WHEN side.is_expected = 1 THEN published.run_id ELSE invoice.run_id END AS run_id,
    CASE WHEN side.is_expected = 1 THEN invoice.run_id ELSE invoice.previous_run_id END AS previous_run_id,
    CAST(CASE WHEN side.is_expected = 1 THEN 'expected' ELSE invoice.entry_type END AS varchar(10)) AS basis,
    CASE WHEN side.is_expected = 0 THEN invoice.recorded_by END AS recorded_by,
    CASE WHEN side.is_expected = 0 THEN invoice.recorded_at END AS recorded_at
FROM invoices.standing AS invoice
JOIN calendar.trading_period AS period_row ON period_row.trading_period = invoice.trading_period
JOIN runs.published_run AS published ON published.trading_period = invoice.trading_period
CROSS JOIN (VALUES (0), (1)) AS side (is_expected)
WHERE side.is_expected = 0 OR (invoice.next_number IS NULL AND published.run_id <> invoice.run_id);
