-- Adds a note to a disagreement, and returns the note's number. A null @status leaves it as it is. Any other is a
-- decision, which keeps the figures on which it was made. The caller holds the run lock.
CREATE OR ALTER PROCEDURE disputes.note_disagreement
    @disagreement_id int, @status varchar(10), @note nvarchar(2000), @author nvarchar(128)
AS
SET NOCOUNT ON;
DECLARE @note_number int = (SELECT COUNT(*) + 1 FROM ops.disagreement_note WHERE disagreement_id = @disagreement_id);

IF @status IS NOT NULL AND @note_number > 1
    INSERT INTO ops.disagreement_day (disagreement_id, trading_date, amount, operator_amount, note_number)
    SELECT disagreement_id, trading_date, amount, operator_amount, @note_number
    FROM disputes.differing_day
    WHERE disagreement_id = @disagreement_id;

INSERT INTO ops.disagreement_note (disagreement_id, note_number, status, note, author, recorded_at)
SELECT
    @disagreement_id, @note_number,
    COALESCE(
        @status, (SELECT status FROM disputes.disagreement_state WHERE disagreement_id = @disagreement_id), 'open'),
    @note, @author, SYSUTCDATETIME();

SELECT @note_number AS note_number;
