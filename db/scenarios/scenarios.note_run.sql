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
    @run_id, origin.calculation,
    'The scenario changes these periods, but has not been settled for them since, so its changes do not carry through',
    origin.source_period
FROM ops.run_source AS origin
JOIN runs.calculation_in_use AS used ON used.run_id = origin.run_id AND used.calculation = origin.calculation
JOIN calendar.trading_period AS period_row ON period_row.trading_period = origin.source_period
JOIN ops.file_load AS loaded ON loaded.scenario_id = @scenario_id AND loaded.rows_added + loaded.rows_withdrawn > 0
JOIN rulebook.kind AS declared ON declared.kind = loaded.kind
LEFT JOIN ops.run AS source_run ON source_run.run_id = origin.source_run_id
WHERE origin.run_id = @run_id
    AND COALESCE(loaded.first_date, period_row.last_date) <= period_row.last_date
    AND (loaded.last_date >= period_row.first_date OR (declared.is_by_day = 0 AND source_run.run_id IS NOT NULL))
    AND (COALESCE(source_run.is_trial, CAST(0 AS bit)) = 0 OR source_run.load_id < loaded.load_id);
