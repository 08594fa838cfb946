-- The number of the scenario that has a name, which is made if there is none. The caller holds the load lock.
CREATE OR ALTER PROCEDURE scenarios.create_scenario @scenario nvarchar(64), @created_by nvarchar(128)
AS
SET NOCOUNT ON;
IF NOT EXISTS (SELECT 1 FROM ops.scenario WHERE scenario = @scenario AND dropped_at IS NULL)
    INSERT INTO ops.scenario (scenario_id, scenario, created_by, created_at)
    SELECT COALESCE(MAX(scenario_id), 0) + 1, @scenario, @created_by, SYSUTCDATETIME() FROM ops.scenario;

SELECT scenario_id FROM ops.scenario WHERE scenario = @scenario AND dropped_at IS NULL;
