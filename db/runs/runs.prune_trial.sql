-- Deletes the results of a trial. It stays in the ledger, with its pins. The caller holds the run lock.
CREATE OR ALTER PROCEDURE runs.prune_trial @run_id int
AS
SET NOCOUNT ON;
SET XACT_ABORT ON;
IF NOT EXISTS (SELECT 1 FROM ops.run WHERE run_id = @run_id AND is_trial = 1 AND status = 'succeeded')
    THROW 50002, 'Only a trial that has results can be pruned.', 1;

EXEC calculations.delete_results @run_id;
DELETE FROM ops.estimate WHERE run_id = @run_id;
DELETE FROM ops.run_overlay WHERE run_id = @run_id;

UPDATE ops.run
SET status = 'pruned', message = 'Settle it again to have its results back.'
WHERE run_id = @run_id;
