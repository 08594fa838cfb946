-- Warns of the estimates and the doubtful values among the facts on which a run depends. None of it stops the run.
CREATE OR ALTER PROCEDURE settle.review_inputs @run_id int
AS
SET NOCOUNT ON;
EXEC runs.begin_step @run_id, 'settle.review_inputs';
DECLARE @before int = (SELECT COUNT(*) FROM ops.run_warning WHERE run_id = @run_id);

EXEC scenarios.note_run @run_id;
EXEC channels.note_estimates @run_id;
EXEC doubts.review_run @run_id;
EXEC cautions.review_run @run_id;

DECLARE @rows int = (SELECT COUNT(*) - @before FROM ops.run_warning WHERE run_id = @run_id);
EXEC runs.end_step @run_id, @rows;
