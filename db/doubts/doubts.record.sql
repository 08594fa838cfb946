-- Sums up a search by load, doubt and subject, and clears away its working.
CREATE OR ALTER PROCEDURE doubts.record @run_id int
AS
SET NOCOUNT ON;
WITH ranked AS (
    SELECT
        load_id, kind, doubt, subject, doubted_value, first_date AS doubted_date, interval_number, source_line,
        ROW_NUMBER() OVER (
            PARTITION BY load_id, kind, doubt, subject
            ORDER BY ABS(doubted_value) DESC, first_date, source_line, interval_number) AS place,
        SUM(COALESCE(doubted_rows, 1)) OVER (PARTITION BY load_id, kind, doubt, subject) AS doubted_rows,
        MIN(first_date) OVER (PARTITION BY load_id, kind, doubt, subject) AS first_date,
        MAX(last_date) OVER (PARTITION BY load_id, kind, doubt, subject) AS last_date
    FROM ops.doubt_piece
    WHERE run_id = @run_id
)
INSERT INTO ops.doubt (
    run_id, load_id, kind, doubt, subject, doubted_rows, first_date, last_date,
    doubted_value, doubted_date, interval_number, source_line)
SELECT
    @run_id, load_id, kind, doubt, subject, doubted_rows, first_date, last_date,
    doubted_value, doubted_date, interval_number, source_line
FROM ranked
WHERE place = 1;

DELETE FROM ops.doubt_piece WHERE run_id = @run_id;
DELETE FROM ops.doubt_figure WHERE run_id = @run_id;
DELETE FROM ops.doubt_code WHERE run_id = @run_id;
DELETE FROM ops.doubt_subject WHERE run_id = @run_id;
DELETE FROM ops.doubt_day WHERE run_id = @run_id;
DELETE FROM ops.doubt_scope WHERE run_id = @run_id;
