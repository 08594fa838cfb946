-- The scenarios, each of which is a set of rows that lies over the facts.
-- Grain: scenario_id
-- Dated by: first_date, last_date
CREATE OR ALTER VIEW report.scenario AS
WITH loaded AS (
    SELECT
        scenario_id, MIN(first_date) AS first_date, MAX(last_date) AS last_date, COUNT(*) AS loads,
        SUM(rows_added - rows_superseded - rows_withdrawn) AS current_rows
    FROM ops.file_load
    GROUP BY scenario_id
),
settled AS (
    SELECT scenario_id, MAX(run_id) AS run_id FROM ops.run_scope GROUP BY scenario_id
)
SELECT
    named.scenario_id, named.scenario,
    CAST(loaded.loads AS int) AS loads,
    CAST(loaded.current_rows AS int) AS current_rows,
    loaded.first_date, loaded.last_date,
    settled.run_id AS latest_run_id,
    named.created_by, named.created_at, named.dropped_at
FROM ops.scenario AS named
LEFT JOIN loaded ON loaded.scenario_id = named.scenario_id
LEFT JOIN settled ON settled.scenario_id = named.scenario_id;
