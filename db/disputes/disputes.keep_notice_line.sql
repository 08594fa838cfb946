-- Keeps one line of a notice that was lodged.
CREATE OR ALTER PROCEDURE disputes.keep_notice_line
    @disagreement_id int, @note_number int, @line_number int, @notice_line nvarchar(4000)
AS
SET NOCOUNT ON;

INSERT INTO ops.lodged_notice (disagreement_id, note_number, line_number, notice_line)
VALUES (@disagreement_id, @note_number, @line_number, @notice_line);
