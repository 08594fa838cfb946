-- Frees a scenario's name. Its rows stay, so that its runs still verify. The caller holds the load lock.
CREATE OR ALTER PROCEDURE scenarios.drop_scenario @scenario_id int
AS
SET NOCOUNT ON;
UPDATE ops.scenario SET dropped_at = SYSUTCDATETIME() WHERE scenario_id = @scenario_id AND dropped_at IS NULL;
