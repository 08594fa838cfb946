-- Joins the pieces that the scopes numbered @first_id to @last_id lack into ranges, and marks each calculation that
-- has a gap or needs one that has.
CREATE OR ALTER PROCEDURE runs.record_gaps @first_id int, @last_id int
AS
SET NOCOUNT ON;
IF NOT EXISTS (SELECT 1 FROM ops.gap_piece WHERE run_id BETWEEN @first_id AND @last_id)
    RETURN;

WITH numbered AS (
    SELECT DISTINCT
        piece.run_id, piece.calculation, piece.kind, piece.problem, piece.subject, piece.trading_date,
        CAST(48 * day_row.day_number + piece.from_interval AS int) AS first_number,
        CAST(48 * day_row.day_number + piece.to_interval AS int) AS last_number
    FROM ops.gap_piece AS piece
    LEFT JOIN calendar.trading_day AS day_row ON day_row.trading_date = piece.trading_date
    WHERE piece.run_id BETWEEN @first_id AND @last_id
),
island AS (
    -- Within one unbroken range, a piece's end less the intervals missing so far is constant.
    SELECT
        run_id, calculation, kind, problem, subject, trading_date, first_number, last_number,
        last_number - SUM(last_number - first_number + 1) OVER (
            PARTITION BY run_id, calculation, kind, problem, subject
            ORDER BY first_number ROWS UNBOUNDED PRECEDING) AS range_key
    FROM numbered
)
INSERT INTO ops.run_gap (run_id, calculation, kind, problem, subject, from_date, from_interval, to_date, to_interval)
SELECT
    run_id, calculation, kind, problem, subject,
    MIN(trading_date), CAST((MIN(first_number) - 1) % 48 + 1 AS smallint),
    MAX(trading_date), CAST((MAX(last_number) - 1) % 48 + 1 AS smallint)
FROM island
GROUP BY run_id, calculation, kind, problem, subject, range_key
EXCEPT
SELECT run_id, calculation, kind, problem, subject, from_date, from_interval, to_date, to_interval
FROM ops.run_gap
WHERE run_id BETWEEN @first_id AND @last_id;

DELETE FROM ops.gap_piece WHERE run_id BETWEEN @first_id AND @last_id;

UPDATE ops.run_calculation
SET has_gaps = 1
WHERE run_id BETWEEN @first_id AND @last_id AND is_in_use = 1
    AND EXISTS (
        SELECT 1
        FROM ops.run_gap AS gap
        JOIN rulebook.need AS need ON need.needed_calculation = gap.calculation
        WHERE gap.run_id = run_calculation.run_id AND need.calculation = run_calculation.calculation);
