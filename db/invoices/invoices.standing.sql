-- The run that stands for each of a week's invoices, beside the invoices below and above it.
CREATE OR ALTER VIEW invoices.standing AS
WITH invoice AS (
    SELECT trading_period, adjustment_number, run_id, entry_type, recorded_by, recorded_at FROM invoices.recorded
    UNION ALL
    SELECT trading_period, 0, run_id, 'assumed', NULL, NULL FROM invoices.assumed
)
SELECT
    trading_period, adjustment_number, run_id, entry_type, recorded_by, recorded_at,
    LAG(run_id) OVER (PARTITION BY trading_period ORDER BY adjustment_number) AS previous_run_id,
    LEAD(adjustment_number) OVER (PARTITION BY trading_period ORDER BY adjustment_number) AS next_number
FROM invoice;
