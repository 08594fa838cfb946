-- Finds a run's serious warnings, and puts each on the lines that it reaches. It follows the search for doubts.
CREATE OR ALTER PROCEDURE cautions.review_run @run_id int
AS
SET NOCOUNT ON;
DELETE FROM ops.line_warning WHERE run_id = @run_id;
EXEC calculations.find_alarms @run_id;

-- Its caps rest on figures that may no longer be right.
IF EXISTS (SELECT 1 FROM ops.run_source WHERE run_id = @run_id AND source_run_id IS NOT NULL)
    INSERT INTO ops.warning_piece (run_id, calculation, charge, warning, subject)
    SELECT DISTINCT
        @run_id, origin.calculation, declared.charge,
        'An earlier week whose figures it read is stale. Settle that one first', origin.source_period
    FROM ops.run_source AS origin
    JOIN calendar.trading_period AS earlier ON earlier.trading_period = origin.source_period
    JOIN staleness.stale_cause AS cause ON cause.published_run_id = origin.source_run_id
    JOIN rulebook.charge AS declared ON declared.calculation = origin.calculation
    WHERE origin.run_id = @run_id AND earlier.period_type = 'week';

IF EXISTS (SELECT 1 FROM ops.doubt WHERE run_id = @run_id)
    EXEC cautions.trace_doubts @run_id;
IF EXISTS (SELECT 1 FROM ops.warning_piece WHERE run_id = @run_id)
BEGIN
    EXEC cautions.mark_lines @run_id;

    INSERT INTO ops.run_warning (run_id, calculation, warning, subject, is_serious)
    SELECT
        @run_id, MIN(piece.calculation), piece.warning, piece.subject,
        CASE WHEN MAX(marked.acknowledgement_id) IS NULL THEN 1 ELSE 0 END
    FROM ops.warning_piece AS piece
    JOIN (SELECT DISTINCT run_id, warning, subject, acknowledgement_id FROM ops.line_warning) AS marked
        ON marked.run_id = piece.run_id AND marked.warning = piece.warning AND marked.subject = piece.subject
    WHERE piece.run_id = @run_id AND piece.load_id IS NULL
    GROUP BY piece.warning, piece.subject;

    DELETE FROM ops.warning_piece WHERE run_id = @run_id;
END;

IF EXISTS (SELECT 1 FROM ops.doubt WHERE run_id = @run_id)
    EXEC doubts.warn_run @run_id;
IF EXISTS (SELECT 1 FROM inputs.own_day WHERE run_id = @run_id)
    EXEC cautions.note_assumptions @run_id;
