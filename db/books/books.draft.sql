-- Draws up a close beside any draft of the same month, and returns its number. The caller holds both locks, has seen
-- that the month is the next to be closed, and then discards one of the two.
CREATE OR ALTER PROCEDURE books.draft @close_month varchar(7), @participant nvarchar(64), @drafted_by nvarchar(128)
AS
SET NOCOUNT ON;
SET XACT_ABORT ON;
DECLARE @close_id int = (SELECT COALESCE(MAX(close_id), 0) + 1 FROM ops.month_close);

INSERT INTO ops.month_close (
    close_id, close_month, participant, load_id, entry_id, needs_second_person, drafted_by, drafted_at)
SELECT @close_id, @close_month, @participant, load_id, entry_id, needs_second_person, @drafted_by, SYSUTCDATETIME()
FROM books.present_state;

EXEC books.find_best_amounts @close_id;
EXEC books.recognise @close_id;
EXEC books.post_journal @close_id;
EXEC books.tie_out @close_id;
EXEC books.note_cautions @close_id;
DELETE FROM ops.best_amount;

IF EXISTS (SELECT 1 FROM ops.close_posting WHERE close_id = @close_id HAVING SUM(amount) <> 0)
    THROW 50010, 'The journal''s debits do not equal its credits.', 1;

IF (SELECT COALESCE(SUM(amount), 0) FROM ops.close_tie_out WHERE close_id = @close_id)
    <> (SELECT accrual_balance FROM report.month_close WHERE close_id = @close_id)
    THROW 50011, 'The tie-out does not come to the balance of the accrual account.', 1;

SELECT @close_id AS close_id;
