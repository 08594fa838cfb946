-- Puts each warning that is on its way onto the lines that it reaches.
CREATE OR ALTER PROCEDURE cautions.mark_lines @run_id int
AS
SET NOCOUNT ON;
DECLARE @period_type varchar(5) = (SELECT period_type FROM ops.run_scope WHERE run_id = @run_id);

-- A share of a cost of 0 is 0, whatever the share.
IF @period_type = 'week' AND EXISTS (SELECT 1 FROM ops.warning_piece WHERE run_id = @run_id AND load_id IS NOT NULL)
    INSERT INTO ops.line_warning (
        run_id, participant, charge, warning, subject, acknowledgement_id, load_id, source_line, doubted_date,
        interval_number, doubted_value)
    SELECT DISTINCT
        @run_id, line.participant, line.charge, piece.warning, piece.subject, known.acknowledgement_id, piece.load_id,
        piece.source_line, piece.doubted_date, piece.interval_number, piece.doubted_value
    FROM ops.warning_piece AS piece
    JOIN result.daily_charge AS line ON line.run_id = piece.run_id AND line.charge = piece.charge
    JOIN calculations.amount AS part
        ON part.run_id = line.run_id AND part.charge = line.charge AND part.participant = line.participant
        AND part.trading_date = line.trading_date
    LEFT JOIN (SELECT DISTINCT charge FROM rulebook.total) AS shared ON shared.charge = line.charge
    LEFT JOIN cautions.acknowledged AS known ON known.warning = piece.warning AND known.subject = piece.subject
    WHERE piece.run_id = @run_id AND piece.load_id IS NOT NULL
        AND COALESCE(piece.participant, line.participant) = line.participant
        AND line.trading_date >= COALESCE(piece.from_date, line.trading_date)
        AND line.trading_date <= COALESCE(piece.to_date, line.trading_date)
        AND COALESCE(piece.only_interval - part.interval_number, 0) = 0
        AND (part.amount <> 0 OR shared.charge IS NULL);

WITH line AS (
    SELECT participant, charge FROM result.statement_line WHERE run_id = @run_id
    UNION ALL
    SELECT participant, calculation FROM calculations.figure WHERE run_id = @run_id
)
INSERT INTO ops.line_warning (
    run_id, participant, charge, warning, subject, acknowledgement_id, load_id, source_line, doubted_date,
    interval_number, doubted_value)
SELECT DISTINCT
    @run_id, line.participant, line.charge, piece.warning, piece.subject, known.acknowledgement_id, piece.load_id,
    piece.source_line, piece.doubted_date, piece.interval_number, piece.doubted_value
FROM ops.warning_piece AS piece
JOIN line
    ON COALESCE(piece.participant, line.participant) = line.participant
    AND COALESCE(piece.charge, line.charge) = line.charge
LEFT JOIN cautions.acknowledged AS known ON known.warning = piece.warning AND known.subject = piece.subject
WHERE piece.run_id = @run_id AND (piece.load_id IS NULL OR @period_type = 'month');
