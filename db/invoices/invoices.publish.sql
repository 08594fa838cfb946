-- Publishes a run. A named adjustment also stands for its invoice, and fixes the invoice 0 that was only assumed.
CREATE OR ALTER PROCEDURE invoices.publish @run_id int
AS
SET NOCOUNT ON;
DECLARE @started_by nvarchar(128) = (SELECT started_by FROM ops.run WHERE run_id = @run_id);
DECLARE @adjustment_number int = (SELECT adjustment_number FROM ops.run_scope WHERE run_id = @run_id);
DECLARE @assumed_run_id int = (
    SELECT MAX(adjusted_run_id)
    FROM ops.run_scope
    WHERE run_id = @run_id AND trading_period NOT IN (SELECT trading_period FROM invoices.recorded));

IF @assumed_run_id IS NOT NULL
    EXEC invoices.enter @assumed_run_id, 'assumed', 0, @started_by;
EXEC invoices.enter @run_id, 'published', NULL, @started_by;
IF @adjustment_number IS NOT NULL
    EXEC invoices.enter @run_id, 'named', @adjustment_number, @started_by;
