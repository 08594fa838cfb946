-- Logs the start of a step. A step rewrites its own results, so it may run again only against a trial.
CREATE OR ALTER PROCEDURE runs.begin_step @run_id int, @step varchar(80)
AS
SET NOCOUNT ON;
IF EXISTS (SELECT 1 FROM ops.run WHERE run_id = @run_id AND status <> 'running')
BEGIN
    IF EXISTS (SELECT 1 FROM ops.run WHERE run_id = @run_id AND is_trial = 0)
        THROW 50001,
            'The results of a finished run cannot change. Make a trial with "wem settle --trial" and use its number.',
            1;
    IF EXISTS (SELECT 1 FROM ops.run_scope WHERE run_id = @run_id AND is_trimmed = 1)
        THROW 50001, 'This trial kept only its own working. Make one with "wem settle --set working=all".', 1;
END;

INSERT INTO ops.run_step (run_id, step_number, step, started_at)
SELECT @run_id, COUNT(*) + 1, @step, SYSUTCDATETIME()
FROM ops.run_step
WHERE run_id = @run_id;
