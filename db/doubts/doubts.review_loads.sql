-- Searches what the loads from @first_load_id on have added, and returns what is doubtful, the worst first.
-- The caller holds the load lock.
CREATE OR ALTER PROCEDURE doubts.review_loads @first_load_id int
AS
SET NOCOUNT ON;
INSERT INTO ops.doubt_scope (run_id, kind, from_date, to_date, first_load_id, is_quiet)
SELECT
    0, kind,
    COALESCE(MIN(first_date), CAST('1900-01-01' AS date)),
    COALESCE(MAX(last_date), CAST('9999-12-31' AS date)),
    @first_load_id, 0
FROM ops.file_load
WHERE load_id >= @first_load_id AND rows_added > 0
GROUP BY kind;

WITH loaded_span AS (
    SELECT DISTINCT kind, first_date, last_date
    FROM ops.file_load
    WHERE load_id >= @first_load_id AND rows_added > 0
        AND kind IN (SELECT declared.kind FROM rulebook.kind AS declared WHERE declared.is_by_day = 1)
)
INSERT INTO ops.doubt_day (run_id, kind, trading_date, first_load_id)
SELECT DISTINCT
    0, loaded_span.kind, DATEADD(day, counted.day_number - near.days, loaded_span.first_date), @first_load_id
FROM loaded_span
CROSS JOIN doubts.neighbourhood AS near
JOIN calendar.trading_day AS counted
    ON counted.day_number <= DATEDIFF(day, loaded_span.first_date, loaded_span.last_date) + near.days + near.days;

EXEC doubts.search 0;

-- Until something is registered, no code can be checked. A message may be a reader's warning of an unusual value.
INSERT INTO ops.quiet_load (load_id)
SELECT load_id
FROM ops.file_load
WHERE load_id >= @first_load_id AND rows_added > 0 AND message IS NULL
    AND load_id NOT IN (SELECT withdrawal.load_id FROM ops.load_withdrawal AS withdrawal)
    AND EXISTS (SELECT 1 FROM doubts.registered_code)
    AND kind NOT IN (
        SELECT figure.kind FROM ops.doubt_figure AS figure WHERE figure.run_id = 0
        UNION ALL
        SELECT code.kind FROM ops.doubt_code AS code WHERE code.run_id = 0
        UNION ALL
        SELECT suspect.kind FROM ops.doubt_subject AS suspect WHERE suspect.run_id = 0);

EXEC doubts.record 0;

SELECT load_id, doubt, subject, doubted_rows, doubted_value, doubted_date, interval_number, source_line
FROM ops.doubt
WHERE run_id = 0 AND load_id >= @first_load_id
ORDER BY load_id, doubt, ABS(doubted_value) DESC, source_line, subject;
