-- Logs the end of the step under way.
CREATE OR ALTER PROCEDURE runs.end_step @run_id int, @row_count int
AS
SET NOCOUNT ON;
UPDATE ops.run_step
SET finished_at = SYSUTCDATETIME(), row_count = @row_count
WHERE run_id = @run_id AND finished_at IS NULL;
