-- Invoice 0 of each week for which nobody has said: the run in force as its payment date ended, or else its first.
-- Until then that is the published run. The operator bills no estimate and leaves no line out, so the first later run
-- with neither takes its place.
CREATE OR ALTER VIEW invoices.assumed AS
WITH published AS (
    SELECT
        entered.trading_period, entered.run_id, estimated.run_id AS estimated_run_id,
        COALESCE(
            MAX(CASE WHEN CAST(DATEADD(hour, 8, entered.recorded_at) AS date) <= due.due_date THEN entered.run_id END)
                OVER (PARTITION BY entered.trading_period),
            MIN(entered.run_id) OVER (PARTITION BY entered.trading_period)) AS in_force_run_id
    FROM ops.publication AS entered
    JOIN calendar.trading_period AS period_row ON period_row.trading_period = entered.trading_period
    JOIN calendar.invoice_date AS due ON due.trading_week = period_row.trading_week AND due.adjustment_number = 0
    LEFT JOIN (SELECT run_id FROM result.line_estimate UNION SELECT run_id FROM result.unknown_line) AS estimated
        ON estimated.run_id = entered.run_id
    WHERE entered.trading_period NOT IN (
        SELECT said.trading_period FROM ops.publication AS said WHERE said.adjustment_number IS NOT NULL)
        AND entered.run_id NOT IN (
            SELECT retired.run_id
            FROM ops.publication AS retirement
            JOIN ops.publication AS retired
                ON retired.trading_period = retirement.trading_period AND retired.entry_id < retirement.entry_id
            WHERE retirement.entry_type = 'retired')
)
SELECT
    trading_period,
    COALESCE(MIN(CASE WHEN run_id >= in_force_run_id AND estimated_run_id IS NULL THEN run_id END), in_force_run_id)
        AS run_id
FROM published
GROUP BY trading_period, in_force_run_id;
