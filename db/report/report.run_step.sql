-- Each step of each run, beside the same step's mean over its ten earlier runs.
-- Grain: run_id, step_number
CREATE OR ALTER VIEW report.run_step AS
WITH timed AS (
    SELECT
        logged.run_id, run.period_type, run.trading_month, run.trading_week,
        logged.step_number, logged.step, logged.row_count,
        CAST(DATEDIFF(millisecond, logged.started_at, logged.finished_at) AS int) AS duration_ms
    FROM ops.run_step AS logged
    JOIN runs.dated_run AS run ON run.run_id = logged.run_id
),
compared AS (
    SELECT
        run_id, trading_month, trading_week, step_number, step, row_count, duration_ms,
        SUM(duration_ms) OVER (
            PARTITION BY period_type, step
            ORDER BY run_id, step_number ROWS BETWEEN 10 PRECEDING AND 1 PRECEDING) AS earlier_ms,
        SUM(CAST(row_count AS bigint)) OVER (
            PARTITION BY period_type, step
            ORDER BY run_id, step_number ROWS BETWEEN 10 PRECEDING AND 1 PRECEDING) AS earlier_rows,
        NULLIF(COUNT(duration_ms) OVER (
            PARTITION BY period_type, step
            ORDER BY run_id, step_number ROWS BETWEEN 10 PRECEDING AND 1 PRECEDING), 0) AS earlier_runs
    FROM timed
)
SELECT
    run_id, trading_month, step_number, step, row_count, duration_ms,
    CAST(CAST(earlier_rows AS decimal(18, 0)) / earlier_runs AS decimal(18, 0)) AS usual_row_count,
    CAST(CAST(earlier_ms AS decimal(18, 0)) / earlier_runs AS decimal(18, 0)) AS usual_duration_ms,
    CAST(CAST(duration_ms AS decimal(12, 0)) * earlier_runs / CAST(NULLIF(earlier_ms, 0) AS decimal(12, 0))
        AS decimal(12, 2)) AS times_usual,
    trading_week
FROM compared;
