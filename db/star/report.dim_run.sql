-- Every run, failed ones too, and what it pinned.
-- Grain: run_id
CREATE OR ALTER VIEW report.dim_run AS
SELECT
    r.run_id, r.trading_month,
    CAST(CASE
        WHEN r.status <> 'succeeded' THEN r.status
        WHEN r.is_trial = 1 THEN 'trial'
        WHEN p.run_id IS NOT NULL THEN 'published'
        ELSE 'superseded'
    END AS varchar(10)) AS status,
    r.is_trial, s.from_date, s.to_date, s.rules_date, r.load_id, r.previous_run_id, r.started_by, r.started_at,
    CAST(DATEDIFF(millisecond, r.started_at, CASE WHEN r.status <> 'abandoned' THEN r.finished_at END) AS int) AS duration_ms,
    r.program_version, r.message
FROM ops.run AS r
JOIN ops.run_scope AS s ON s.run_id = r.run_id
LEFT JOIN runs.published_run AS p ON p.run_id = r.run_id;
