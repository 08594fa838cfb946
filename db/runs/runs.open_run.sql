-- Numbers a run and pins what it will read. The caller holds the run lock. Null dates mean the whole month under its own rules.
CREATE OR ALTER PROCEDURE runs.open_run
    @run_id int, @trading_month varchar(7), @is_trial bit, @from_date date, @to_date date, @rules_date date,
    @only varchar(200), @allows_gaps bit, @started_by nvarchar(128), @program_version varchar(40)
AS
SET NOCOUNT ON;
DECLARE @load_id int = (SELECT COALESCE(MAX(load_id), 0) FROM ops.file_load);

INSERT INTO ops.run (run_id, trading_month, is_trial, status, load_id, previous_run_id, started_by, program_version, started_at)
SELECT
    @run_id, @trading_month, @is_trial, 'running', @load_id,
    (SELECT run_id FROM runs.published_run WHERE trading_month = @trading_month),
    @started_by, @program_version, SYSUTCDATETIME();

INSERT INTO ops.run_scope (
    run_id, trading_month, capacity_year, from_date, to_date, rules_date, allows_gaps, is_preview,
    price_load_id, outage_load_id, generation_load_id, meter_load_id, other_load_id)
SELECT
    @run_id, trading_month, capacity_year, COALESCE(@from_date, first_trading_date), COALESCE(@to_date, last_date),
    COALESCE(@rules_date, first_trading_date), @allows_gaps, 0, @load_id, @load_id, @load_id, @load_id, @load_id
FROM calendar.trading_month
WHERE trading_month = @trading_month;

EXEC runs.spread_scopes @run_id, @run_id, @only;

-- The caller has already pinned any setting that a trial overrides.
INSERT INTO ops.run_setting (run_id, setting, setting_value)
SELECT run_id, setting, setting_value
FROM inputs.setting
WHERE run_id = @run_id AND calculation IS NOT NULL AND setting NOT IN (SELECT setting FROM ops.run_setting WHERE run_id = @run_id);

-- Months before refunds commenced can have none, and are left out.
INSERT INTO ops.run_earlier_month (run_id, earlier_month, earlier_run_id)
SELECT s.run_id, m.trading_month, p.run_id
FROM ops.run_scope AS s
JOIN calendar.trading_month AS m ON m.capacity_year = s.capacity_year AND m.last_date < s.from_date
LEFT JOIN runs.published_run AS p ON p.trading_month = m.trading_month
WHERE s.run_id = @run_id AND m.first_trading_date >= (SELECT MIN(from_date) FROM rulebook.rule_version WHERE calculation = 'refunds');
