-- Settles an open run from end to end. Gaps, then checks, gate the success that is stamped last.
CREATE OR ALTER PROCEDURE settle.run @run_id int
AS
SET NOCOUNT ON;
SET XACT_ABORT ON;

IF NOT EXISTS (SELECT 1 FROM runs.calculation_in_use WHERE run_id = @run_id)
BEGIN
    EXEC runs.close_run @run_id, 'failed', 'Every calculation was skipped.';
    RETURN;
END;

EXEC settle.find_gaps @run_id;
IF NOT EXISTS (SELECT 1 FROM runs.blocking_gap WHERE run_id = @run_id)
BEGIN
    EXEC settle.calculate @run_id;
    EXEC settle.check_results @run_id;
END;

IF EXISTS (SELECT 1 FROM runs.blocking_gap WHERE run_id = @run_id)
BEGIN
    EXEC runs.close_run @run_id, 'failed', 'Data is missing.';
    RETURN;
END;

IF EXISTS (SELECT 1 FROM ops.run_check WHERE run_id = @run_id AND failures > 0)
BEGIN
    EXEC runs.close_run @run_id, 'failed', 'A check failed.';
    RETURN;
END;

EXEC staleness.record_dependencies @run_id, @run_id;
EXEC settle.review_inputs @run_id;
EXEC runs.trim_working @run_id;
IF EXISTS (SELECT 1 FROM ops.run WHERE run_id = @run_id AND is_trial = 0)
    EXEC runs.publish_or_hold @run_id;
EXEC runs.close_run @run_id, 'succeeded', NULL;
