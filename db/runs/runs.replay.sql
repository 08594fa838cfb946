-- Computes run @from_run_id again as scope @replay_id, but with causes 1 to @causes (see ops.cause) as @to_run_id pinned
-- them. With no causes, it is the run itself. The caller reads the results and rolls back.
CREATE OR ALTER PROCEDURE runs.replay @replay_id int, @from_run_id int, @to_run_id int, @causes int
AS
SET NOCOUNT ON;
DECLARE @scope_run int = CASE WHEN @causes >= 1 THEN @to_run_id ELSE @from_run_id END;
DECLARE @earlier_run int = CASE WHEN @causes >= 7 THEN @to_run_id ELSE @from_run_id END;
DECLARE @settings_run int = CASE WHEN @causes >= 8 THEN @to_run_id ELSE @from_run_id END;
DECLARE @rules_run int = CASE WHEN @causes >= 9 THEN @to_run_id ELSE @from_run_id END;

INSERT INTO ops.run_scope (
    run_id, trading_month, capacity_year, from_date, to_date, rules_date, allows_gaps, is_preview,
    price_load_id, outage_load_id, generation_load_id, meter_load_id, other_load_id)
SELECT
    @replay_id, s.trading_month, s.capacity_year, s.from_date, s.to_date, s.rules_date, s.allows_gaps, 0,
    CASE WHEN @causes >= 2 THEN b.price_load_id ELSE a.price_load_id END,
    CASE WHEN @causes >= 3 THEN b.outage_load_id ELSE a.outage_load_id END,
    CASE WHEN @causes >= 4 THEN b.generation_load_id ELSE a.generation_load_id END,
    CASE WHEN @causes >= 5 THEN b.meter_load_id ELSE a.meter_load_id END,
    CASE WHEN @causes >= 6 THEN b.other_load_id ELSE a.other_load_id END
FROM ops.run_scope AS s
JOIN ops.run_scope AS a ON a.run_id = @from_run_id
JOIN ops.run_scope AS b ON b.run_id = @to_run_id
WHERE s.run_id = @scope_run;

INSERT INTO ops.run_calculation (run_id, calculation, rule_version, is_requested, is_in_use, has_gaps)
SELECT @replay_id, c.calculation, v.rule_version, c.is_requested, 0, 0
FROM ops.run_calculation AS c
JOIN ops.run_calculation AS v ON v.run_id = @rules_run AND v.calculation = c.calculation
WHERE c.run_id = @scope_run;

INSERT INTO ops.run_setting (run_id, setting, setting_value)
SELECT @replay_id, setting, setting_value FROM ops.run_setting WHERE run_id = @settings_run;

INSERT INTO ops.run_earlier_month (run_id, earlier_month, earlier_run_id)
SELECT @replay_id, earlier_month, earlier_run_id FROM ops.run_earlier_month WHERE run_id = @earlier_run;

EXEC runs.spread_scopes @replay_id, @replay_id, NULL;
EXEC settle.calculate @replay_id;
