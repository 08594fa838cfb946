-- Records by hand that a run stands for an invoice. An adjustment fixes the invoice 0 that was only assumed.
-- The caller holds the run lock, and has seen that the run was published and that no higher invoice is named.
CREATE OR ALTER PROCEDURE invoices.state @run_id int, @adjustment_number int, @stated_by nvarchar(128)
AS
SET NOCOUNT ON;
DECLARE @assumed_run_id int = (
    SELECT MAX(assumed.run_id)
    FROM invoices.assumed AS assumed
    JOIN ops.run AS run ON run.trading_period = assumed.trading_period
    WHERE run.run_id = @run_id AND @adjustment_number > 0);

IF @assumed_run_id IS NOT NULL
    EXEC invoices.enter @assumed_run_id, 'assumed', 0, @stated_by;
EXEC invoices.enter @run_id, 'stated', @adjustment_number, @stated_by;
