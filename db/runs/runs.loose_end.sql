-- What a killed process, or one that could not wait for a lock, has left for the next to finish.
CREATE OR ALTER VIEW runs.loose_end AS
SELECT
    (SELECT COUNT(*) FROM ops.run WHERE status = 'running') AS running_runs,
    CASE WHEN latest.load_id > marked.load_id OR latest.published_run_id > marked.published_run_id THEN 1 ELSE 0 END
        AS has_outdated_previews
FROM previews.latest_change AS latest
CROSS JOIN previews.previewed_change AS marked;
