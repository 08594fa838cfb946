-- The last phase of every run, once its calculations have given their amounts. A week's are rounded by the day, and a
-- month's are already in cents.
CREATE OR ALTER PROCEDURE statement.draw_up @run_id int
AS
SET NOCOUNT ON;
IF EXISTS (SELECT 1 FROM runs.calculation_in_use WHERE run_id = @run_id AND calculation = 'statement')
BEGIN
    IF EXISTS (SELECT 1 FROM inputs.own_day WHERE run_id = @run_id)
        EXEC settle.find_unknown_lines @run_id;
    EXEC settle.round_daily_charges @run_id;
    EXEC settle.mark_estimates @run_id;
END;

EXEC settle.write_statements @run_id;
IF EXISTS (SELECT 1 FROM runs.adjustment_run WHERE run_id = @run_id)
    EXEC settle.charge_interest @run_id;
EXEC settle.note_warnings @run_id;
