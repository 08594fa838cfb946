-- Every run, failed ones too, and what it pinned.
-- Grain: run_id
CREATE OR ALTER VIEW report.dim_run AS
SELECT
    run.run_id, period_row.trading_month,
    CAST(CASE
        WHEN run.status <> 'succeeded' THEN run.status
        WHEN run.is_trial = 1 THEN 'trial'
        WHEN published.run_id IS NOT NULL THEN 'published'
        ELSE 'superseded'
    END AS varchar(10)) AS status,
    run.is_trial, scope.from_date, scope.to_date, scope.rules_date, run.load_id, run.previous_run_id,
    run.started_by, run.started_at,
    CAST(DATEDIFF(millisecond, run.started_at, CASE WHEN run.status <> 'abandoned' THEN run.finished_at END) AS int)
        AS duration_ms,
    run.program_version, run.message, period_row.trading_week, run.trading_period, scope.adjustment_number,
    named.scenario
FROM ops.run AS run
JOIN ops.run_scope AS scope ON scope.run_id = run.run_id
JOIN calendar.trading_period AS period_row ON period_row.trading_period = run.trading_period
LEFT JOIN runs.published_run AS published ON published.run_id = run.run_id
LEFT JOIN ops.scenario AS named ON named.scenario_id = scope.scenario_id;
