-- Searches the facts on which a run depends, and the operator's statement of its period, and keeps what is doubtful.
-- They are searched afresh, because what shows a value to be wrong may have been loaded after it.
CREATE OR ALTER PROCEDURE doubts.review_run @run_id int
AS
SET NOCOUNT ON;
INSERT INTO ops.doubt_scope (run_id, kind, from_date, to_date, first_load_id, is_quiet)
SELECT @run_id, kind, MIN(from_date), MAX(to_date), 0, 1
FROM staleness.used_fact
WHERE run_id = @run_id AND kind IN (SELECT loaded.kind FROM facts.fact_load AS loaded WHERE loaded.rows_added > 0)
GROUP BY kind
UNION ALL
SELECT DISTINCT @run_id, loaded.kind, scope.from_date, scope.to_date, 0, 1
FROM ops.run_scope AS scope
JOIN facts.fact_load AS loaded ON loaded.first_date <= scope.to_date AND loaded.last_date >= scope.from_date
WHERE scope.run_id = @run_id
    AND loaded.kind = CASE WHEN scope.period_type = 'week' THEN 'weekly-statement' ELSE 'operator-statement' END;

UPDATE ops.doubt_scope
SET is_quiet = 0
WHERE run_id = @run_id
    AND EXISTS (
        SELECT 1
        FROM facts.fact_load AS loaded
        LEFT JOIN ops.quiet_load AS quiet ON quiet.load_id = loaded.load_id
        WHERE loaded.kind = doubt_scope.kind AND loaded.rows_added > 0 AND quiet.load_id IS NULL
            AND COALESCE(loaded.first_date, doubt_scope.to_date) <= doubt_scope.to_date
            AND (loaded.last_date >= doubt_scope.from_date
                OR loaded.kind IN (SELECT declared.kind FROM rulebook.kind AS declared WHERE declared.is_by_day = 0)));

WITH used_span AS (
    -- A day that is read only at its peaks is judged by its own intervals.
    SELECT DISTINCT
        used.kind,
        DATEADD(day, CASE WHEN used.interval_number IS NULL THEN -near.days ELSE 0 END, used.from_date) AS from_date,
        DATEADD(day, CASE WHEN used.interval_number IS NULL THEN near.days ELSE 0 END, used.to_date) AS to_date
    FROM staleness.used_fact AS used
    CROSS JOIN doubts.neighbourhood AS near
    WHERE used.run_id = @run_id
        AND used.kind IN (SELECT declared.kind FROM rulebook.kind AS declared WHERE declared.is_by_day = 1)
    UNION
    SELECT kind, from_date, to_date FROM ops.doubt_scope WHERE run_id = @run_id AND kind = 'weekly-statement'
)
INSERT INTO ops.doubt_day (run_id, kind, trading_date, first_load_id)
SELECT DISTINCT @run_id, used_span.kind, day_row.trading_date, 0
FROM used_span
JOIN calendar.trading_day AS day_row ON day_row.trading_date BETWEEN used_span.from_date AND used_span.to_date
WHERE used_span.kind IN (SELECT scope.kind FROM ops.doubt_scope AS scope WHERE scope.run_id = @run_id);

EXEC doubts.search @run_id;

DECLARE @load_id int = (SELECT load_id FROM ops.run WHERE run_id = @run_id);
DELETE FROM ops.doubt_piece
WHERE run_id = @run_id
    AND (load_id > @load_id OR (
        kind NOT IN ('operator-statement', 'weekly-statement')
        AND NOT EXISTS (
            SELECT 1
            FROM staleness.used_fact AS used
            WHERE used.run_id = @run_id AND used.kind = doubt_piece.kind
                AND used.from_date <= COALESCE(doubt_piece.last_date, used.from_date)
                AND used.to_date >= COALESCE(doubt_piece.first_date, used.to_date)
                AND COALESCE(used.interval_number - doubt_piece.interval_number, 0) = 0
                AND (used.subject IS NULL OR used.subject = doubt_piece.subject)
                AND (used.category IS NULL OR used.category = COALESCE(doubt_piece.category, used.category)))));

DELETE FROM ops.doubt WHERE run_id = @run_id;
EXEC doubts.record @run_id;
