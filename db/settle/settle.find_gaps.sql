-- Records, at once, all that a run's inputs lack.
CREATE OR ALTER PROCEDURE settle.find_gaps @run_id int
AS
SET NOCOUNT ON;
EXEC runs.begin_step @run_id, 'settle.find_gaps';
DELETE FROM ops.run_gap WHERE run_id = @run_id;

IF NOT EXISTS (SELECT 1 FROM previews.cleared_run WHERE run_id = @run_id)
BEGIN
    EXEC calculations.find_input_gaps @run_id, @run_id;
    EXEC runs.record_gaps @run_id, @run_id;
END;

DECLARE @gaps int = (SELECT COUNT(*) FROM ops.run_gap WHERE run_id = @run_id);
EXEC runs.end_step @run_id, @gaps;
