-- The trials that still have results, with the day in market time on which each started. A scenario's runs read one
-- another, so each is needed for as long as its latest is.
CREATE OR ALTER VIEW runs.prunable_trial AS
WITH trial AS (
    SELECT
        run.run_id, run.trading_period, run.started_by, scope.scenario_id,
        CAST(DATEADD(hour, 8, run.started_at) AS date) AS started_on
    FROM ops.run AS run
    JOIN ops.run_scope AS scope ON scope.run_id = run.run_id
    WHERE run.is_trial = 1 AND run.status = 'succeeded'
)
SELECT
    run_id, trading_period, started_on, started_by,
    CASE WHEN scenario_id IS NULL THEN started_on ELSE MAX(started_on) OVER (PARTITION BY scenario_id) END AS needed_on
FROM trial;
