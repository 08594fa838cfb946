-- Freezes a draft. The caller holds both locks, and has seen that its figures have not moved.
CREATE OR ALTER PROCEDURE books.approve @close_id int, @approved_by nvarchar(128), @reason nvarchar(1000)
AS
SET NOCOUNT ON;

UPDATE ops.month_close
SET approved_by = @approved_by, approved_at = SYSUTCDATETIME(), reason = @reason
WHERE close_id = @close_id AND approved_at IS NULL;
