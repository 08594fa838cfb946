-- Warns that a run is of a scenario, and of each other period that it read without all of that scenario's changes.
CREATE OR ALTER PROCEDURE scenarios.note_run @run_id int
AS
SET NOCOUNT ON;
DECLARE @scenario_id int = (SELECT scenario_id FROM ops.run_scope WHERE run_id = @run_id);
IF @scenario_id IS NULL
    RETURN;

INSERT INTO ops.run_warning (run_id, calculation, warning, subject)
SELECT @run_id, NULL, 'These figures are those of a scenario, and not of the facts', scenario
FROM ops.scenario
WHERE scenario_id = @scenario_id

UNION
SELECT
    @run_id, calculation,
    CASE
        WHEN is_own_run = 1
        THEN 'The scenario''s runs of these periods are older than a change to what they read. Settle them again in it'
        ELSE 'The scenario changes these periods, but was not settled for them, so its changes do not carry through'
    END,
    source_period
FROM scenarios.outdated_source
WHERE run_id = @run_id;
