-- Marks an open run as a job's. It will be published only if it has no serious warning.
CREATE OR ALTER PROCEDURE runs.leave_unattended @run_id int
AS
SET NOCOUNT ON;
UPDATE ops.run_scope SET is_unattended = 1 WHERE run_id = @run_id;
