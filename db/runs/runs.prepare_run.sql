-- Finds which calculations an open run makes, and all that they read. It follows the run's entry in the ledger, so
-- that a fault here is on record.
CREATE OR ALTER PROCEDURE runs.prepare_run @run_id int
AS
SET NOCOUNT ON;
EXEC runs.spread_scopes @run_id, @run_id;
EXEC calculations.pin_sources @run_id, @run_id;
EXEC calculations.prepare_scopes @run_id, @run_id;
