-- The loads that changed the facts. Those of a scenario never do.
CREATE OR ALTER VIEW facts.fact_load AS
SELECT load_id, kind, first_date, last_date, rows_added
FROM ops.file_load
WHERE scenario_id IS NULL AND rows_added + rows_withdrawn > 0;
