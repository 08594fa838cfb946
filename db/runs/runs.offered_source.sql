-- The run that each scope would read of another period: its own scenario's, or else the published one.
CREATE OR ALTER VIEW runs.offered_source AS
WITH offered AS (
    SELECT trading_period, run_id, CAST(NULL AS int) AS scenario_id FROM runs.published_run
    UNION ALL
    SELECT trading_period, run_id, scenario_id FROM scenarios.standing_run
)
SELECT
    scope.run_id, offered.trading_period AS source_period,
    COALESCE(MAX(CASE WHEN offered.scenario_id IS NOT NULL THEN offered.run_id END), MAX(offered.run_id))
        AS source_run_id
FROM ops.run_scope AS scope
JOIN offered ON offered.scenario_id IS NULL OR offered.scenario_id = scope.scenario_id
GROUP BY scope.run_id, offered.trading_period;
