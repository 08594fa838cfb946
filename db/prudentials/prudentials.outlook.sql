-- The facts, as scenario 0, and each scenario that has not been dropped.
CREATE OR ALTER VIEW prudentials.outlook AS
SELECT 0 AS scenario_id, CAST(NULL AS nvarchar(64)) AS scenario
UNION ALL
SELECT scenario_id, scenario FROM ops.scenario WHERE dropped_at IS NULL;
