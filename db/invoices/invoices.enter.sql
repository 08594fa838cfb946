-- Adds to the record of what was published and invoiced. The caller holds the run lock.
CREATE OR ALTER PROCEDURE invoices.enter
    @run_id int, @entry_type varchar(10), @adjustment_number int, @recorded_by nvarchar(128)
AS
SET NOCOUNT ON;
INSERT INTO ops.publication (entry_id, trading_period, run_id, entry_type, adjustment_number, recorded_by, recorded_at)
SELECT
    (SELECT COALESCE(MAX(entry_id), 0) + 1 FROM ops.publication),
    trading_period, run_id, @entry_type, @adjustment_number, @recorded_by, SYSUTCDATETIME()
FROM ops.run
WHERE run_id = @run_id;
