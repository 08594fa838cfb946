-- Takes back a period's publication. Its runs stay in the ledger. One that has no data left is no longer listed, until
-- more comes. The caller holds both locks.
CREATE OR ALTER PROCEDURE runs.retire_period
    @trading_period varchar(10), @is_empty bit, @reason nvarchar(1000), @recorded_by nvarchar(128)
AS
SET NOCOUNT ON;
DECLARE @load_id int = (SELECT MAX(load_id) FROM ops.file_load);
INSERT INTO ops.publication (
    entry_id, trading_period, run_id, entry_type, recorded_by, recorded_at, reason, emptied_load_id)
SELECT
    (SELECT MAX(entry_id) + 1 FROM ops.publication), trading_period, run_id, 'retired', @recorded_by, SYSUTCDATETIME(),
    @reason, CASE WHEN @is_empty = 1 THEN @load_id END
FROM runs.published_run
WHERE trading_period = @trading_period;

DELETE FROM ops.period_sighting WHERE trading_period = @trading_period AND @is_empty = 1;
EXEC runs.renew_previews;
