-- The last load that changed a fact, and the last run that was published.
CREATE OR ALTER VIEW previews.latest_change AS
SELECT
    (SELECT COALESCE(MAX(load_id), 0) FROM facts.fact_load) AS load_id,
    (SELECT COALESCE(MAX(run_id), 0) FROM ops.publication) AS published_run_id;
