-- Publishes a run that is no trial. A job's run with a serious warning becomes a trial instead, and holds its period.
CREATE OR ALTER PROCEDURE runs.publish_or_hold @run_id int
AS
SET NOCOUNT ON;
DECLARE @trading_period varchar(10) = (SELECT trading_period FROM ops.run WHERE run_id = @run_id);
DELETE FROM ops.run_hold WHERE run_id IN (SELECT run.run_id FROM ops.run AS run WHERE trading_period = @trading_period);

IF EXISTS (SELECT 1 FROM ops.run_scope WHERE run_id = @run_id AND is_unattended = 1)
    INSERT INTO ops.run_hold (run_id, warning, subject)
    SELECT run_id, warning, subject FROM cautions.serious_warning WHERE run_id = @run_id;

IF EXISTS (SELECT 1 FROM ops.run_hold WHERE run_id = @run_id)
BEGIN
    UPDATE ops.run SET is_trial = 1 WHERE run_id = @run_id;
    EXEC runs.close_run @run_id, 'succeeded', 'A job made it, and held it for its serious warnings.';
    RETURN;
END;

-- The periods that read this one are worth another try.
DELETE FROM ops.run_hold
WHERE run_id IN (SELECT origin.run_id FROM ops.run_source AS origin WHERE origin.source_period = @trading_period);
EXEC invoices.publish @run_id;
