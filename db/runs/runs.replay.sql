-- Computes run @from_run_id again as scope @replay_id, but with causes 1 to @causes (see ops.cause) as @to_run_id
-- pinned them. With no causes, it is the run itself. The caller reads the results and rolls back.
CREATE OR ALTER PROCEDURE runs.replay @replay_id int, @from_run_id int, @to_run_id int, @causes int
AS
SET NOCOUNT ON;
DECLARE @scope_run int = CASE WHEN @causes >= 1 THEN @to_run_id ELSE @from_run_id END;
DECLARE @sources_run int = CASE WHEN @causes >= 7 THEN @to_run_id ELSE @from_run_id END;
DECLARE @settings_run int = CASE WHEN @causes >= 8 THEN @to_run_id ELSE @from_run_id END;
DECLARE @rules_run int = CASE WHEN @causes >= 9 THEN @to_run_id ELSE @from_run_id END;

INSERT INTO ops.run_scope (
    run_id, scope_type, trading_period, period_type, from_date, to_date, rules_date, allows_gaps,
    adjustment_number, adjusted_run_id)
SELECT
    @replay_id, 'replay', trading_period, period_type, from_date, to_date, rules_date, allows_gaps,
    adjustment_number, adjusted_run_id
FROM ops.run_scope
WHERE run_id = @scope_run;

INSERT INTO ops.run_pin (run_id, cause, load_id, scenario_id, from_date, to_date)
SELECT @replay_id, pin.cause, pin.load_id, pin.scenario_id, scope.from_date, scope.to_date
FROM ops.run_pin AS pin
JOIN ops.cause AS ordered ON ordered.cause = pin.cause
JOIN ops.run_scope AS scope ON scope.run_id = @scope_run
WHERE pin.run_id = CASE WHEN @causes >= ordered.cause_number THEN @to_run_id ELSE @from_run_id END;

INSERT INTO ops.run_calculation (run_id, calculation, has_rules, is_requested, gives_lines, is_in_use, has_gaps)
SELECT @replay_id, asked.calculation, ruled.has_rules, asked.is_requested, 0, 0, 0
FROM ops.run_calculation AS asked
JOIN ops.run_calculation AS ruled ON ruled.run_id = @rules_run AND ruled.calculation = asked.calculation
WHERE asked.run_id = @scope_run;

INSERT INTO ops.run_rule (run_id, calculation, rule_version, from_date, to_date)
SELECT @replay_id, calculation, rule_version, from_date, to_date FROM ops.run_rule WHERE run_id = @rules_run;

INSERT INTO ops.run_setting (run_id, setting, setting_value)
SELECT @replay_id, setting, setting_value FROM ops.run_setting WHERE run_id = @settings_run;

-- Other days or other inputs can call for a period that only one of the two runs read.
WITH offered AS (
    SELECT
        calculation, source_period, source_run_id,
        ROW_NUMBER() OVER (
            PARTITION BY calculation, source_period
            ORDER BY CASE WHEN run_id = @sources_run THEN 0 ELSE 1 END) AS preference
    FROM ops.run_source
    WHERE run_id IN (@sources_run, @scope_run)
)
INSERT INTO ops.run_source (run_id, calculation, source_period, source_run_id)
SELECT @replay_id, calculation, source_period, source_run_id FROM offered WHERE preference = 1;

EXEC runs.spread_scopes @replay_id, @replay_id;
EXEC calculations.prepare_scopes @replay_id, @replay_id;
EXEC settle.calculate @replay_id;
EXEC runs.trim_working @replay_id;
