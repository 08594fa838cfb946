-- Takes a draft away. An approved close is never touched.
CREATE OR ALTER PROCEDURE books.discard @close_id int
AS
SET NOCOUNT ON;
SET XACT_ABORT ON;

IF EXISTS (SELECT 1 FROM ops.month_close WHERE close_id = @close_id AND approved_at IS NOT NULL)
    THROW 50012, 'An approved close never changes.', 1;

DELETE FROM ops.close_day WHERE close_id = @close_id;
DELETE FROM ops.close_posting WHERE close_id = @close_id;
DELETE FROM ops.close_tie_out WHERE close_id = @close_id;
DELETE FROM ops.close_caution WHERE close_id = @close_id;
DELETE FROM ops.month_close WHERE close_id = @close_id;
