-- Ends a run.
CREATE OR ALTER PROCEDURE runs.close_run @run_id int, @status varchar(10), @message nvarchar(4000)
AS
SET NOCOUNT ON;
UPDATE ops.run
SET status = @status, message = @message, finished_at = SYSUTCDATETIME()
WHERE run_id = @run_id AND status = 'running';
