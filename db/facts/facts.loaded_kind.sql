-- How much of each kind of input is loaded.
CREATE OR ALTER VIEW facts.loaded_kind AS
SELECT
    kind,
    COUNT(*) AS files,
    SUM(CAST(rows_added - rows_superseded - rows_withdrawn AS bigint)) AS current_rows,
    MIN(first_date) AS first_date,
    MAX(last_date) AS last_date
FROM ops.file_load
WHERE status = 'loaded' AND scenario_id IS NULL
GROUP BY kind;
