-- What an analyst should know of a run, though none of it stops the run.
CREATE OR ALTER PROCEDURE settle.note_warnings @run_id int
AS
SET NOCOUNT ON;
EXEC runs.begin_step @run_id, 'settle.note_warnings';
DELETE FROM ops.run_warning WHERE run_id = @run_id;

EXEC calculations.find_warnings @run_id;

DECLARE @rows int = (SELECT COUNT(*) FROM ops.run_warning WHERE run_id = @run_id);
EXEC runs.end_step @run_id, @rows;
