-- Enters a run in the ledger, and pins its loads, settings and rules. The caller holds the run lock, and has pinned any
-- setting that a trial overrides. Null dates mean the whole period under its own rules.
CREATE OR ALTER PROCEDURE runs.open_run
    @run_id int, @trading_period varchar(10), @is_trial bit, @from_date date, @to_date date, @rules_date date,
    @only varchar(4000), @allows_gaps bit, @adjustment_number int, @scenario_id int,
    @started_by nvarchar(128), @program_version varchar(40)
AS
SET NOCOUNT ON;
DECLARE @load_id int = (SELECT COALESCE(MAX(load_id), 0) FROM ops.file_load);
DECLARE @previous_run_id int = (SELECT run_id FROM runs.published_run WHERE trading_period = @trading_period);

INSERT INTO ops.run_scope (
    run_id, scope_type, trading_period, period_type, from_date, to_date, rules_date, allows_gaps,
    adjustment_number, scenario_id)
SELECT
    @run_id, 'run', trading_period, period_type,
    COALESCE(@from_date, first_date),
    COALESCE(@to_date, last_date),
    COALESCE(@rules_date, rules_date),
    @allows_gaps, @adjustment_number, @scenario_id
FROM runs.whole_period
WHERE trading_period = @trading_period;

-- Clause 9.15.4: an adjustment is measured from the run of the highest invoice below it.
IF @adjustment_number IS NOT NULL
    UPDATE ops.run_scope
    SET adjusted_run_id = (
        SELECT MAX(invoice.run_id)
        FROM invoices.standing AS invoice
        WHERE invoice.trading_period = @trading_period AND invoice.adjustment_number < @adjustment_number
            AND COALESCE(invoice.next_number, @adjustment_number) >= @adjustment_number)
    WHERE run_id = @run_id;

EXEC runs.pin_loads @run_id, @run_id, @load_id;
EXEC runs.pin_rules @run_id, @run_id, @only;

INSERT INTO ops.run (
    run_id, trading_period, is_trial, status, load_id, previous_run_id, started_by, program_version, started_at)
SELECT
    @run_id, @trading_period,
    CASE WHEN @is_trial = 1 OR EXISTS (SELECT 1 FROM runs.trial_setting WHERE run_id = @run_id) THEN 1 ELSE 0 END,
    'running', @load_id, @previous_run_id, @started_by, @program_version, SYSUTCDATETIME();
