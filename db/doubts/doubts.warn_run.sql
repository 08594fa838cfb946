-- Warns of a run's doubts: the ten worst subjects of each. A value from before a week is forgotten if it reached no
-- line.
CREATE OR ALTER PROCEDURE doubts.warn_run @run_id int
AS
SET NOCOUNT ON;
DECLARE @week_start date = (SELECT MAX(from_date) FROM ops.run_scope WHERE run_id = @run_id AND period_type = 'week');
DELETE FROM ops.doubt
WHERE run_id = @run_id AND last_date < @week_start AND doubted_value IS NOT NULL
    AND NOT EXISTS (
        SELECT 1
        FROM ops.line_warning AS marked
        WHERE marked.run_id = @run_id AND marked.load_id = doubt.load_id
            AND marked.subject = COALESCE(doubt.subject, marked.subject));

WITH reader AS (
    SELECT kind, MIN(calculation) AS calculation FROM staleness.used_fact WHERE run_id = @run_id GROUP BY kind
),
marked AS (
    SELECT DISTINCT warning, subject FROM ops.line_warning WHERE run_id = @run_id AND acknowledgement_id IS NULL
),
ranked AS (
    SELECT
        noted.kind, noted.doubt, noted.subject,
        CASE WHEN COUNT(marked.warning) > 0 THEN 1 WHEN COUNT(noted.doubted_value) > 0 THEN 0 END AS is_serious,
        ROW_NUMBER() OVER (
            PARTITION BY noted.kind, noted.doubt
            ORDER BY LEAST(COUNT(marked.warning), 1) DESC, MAX(ABS(noted.doubted_value)) DESC, noted.subject) AS place,
        COUNT(*) OVER (PARTITION BY noted.kind, noted.doubt) AS subjects
    FROM ops.doubt AS noted
    LEFT JOIN marked
        ON marked.warning = CONCAT(noted.doubt, ', in ', noted.kind)
        AND marked.subject = COALESCE(noted.subject, CAST(noted.doubted_date AS nvarchar(64)), '')
    WHERE noted.run_id = @run_id
    GROUP BY noted.kind, noted.doubt, noted.subject
)
INSERT INTO ops.run_warning (run_id, calculation, warning, subject, is_serious)
SELECT
    @run_id, reader.calculation,
    CONCAT(
        ranked.doubt, ', in ', ranked.kind,
        CASE WHEN ranked.subjects > 10 THEN CONCAT('. Ten of ', ranked.subjects) END),
    ranked.subject, ranked.is_serious
FROM ranked
LEFT JOIN reader ON reader.kind = ranked.kind
WHERE ranked.place <= 10;
