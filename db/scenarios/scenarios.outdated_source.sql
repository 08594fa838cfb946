-- The other periods that a scenario's run read without all of the changes that bear on them.
-- Grain: a run, a calculation, a period, and whether the run that it read was the scenario's own.
CREATE OR ALTER VIEW scenarios.outdated_source AS
WITH origin AS (
    SELECT
        scope.run_id, scope.scenario_id, pinned.calculation, pinned.source_period, pinned.source_run_id,
        source_run.load_id AS source_load_id,
        CASE WHEN source_run.is_trial = 1 THEN 1 ELSE 0 END AS is_own_run
    FROM ops.run_scope AS scope
    JOIN ops.run_source AS pinned ON pinned.run_id = scope.run_id
    JOIN runs.calculation_in_use AS used ON used.run_id = pinned.run_id AND used.calculation = pinned.calculation
    LEFT JOIN ops.run AS source_run ON source_run.run_id = pinned.source_run_id
    WHERE scope.scenario_id IS NOT NULL
)
SELECT origin.run_id, origin.calculation, origin.source_period, origin.is_own_run
FROM origin
JOIN ops.file_load AS loaded ON loaded.scenario_id = origin.scenario_id
    AND loaded.rows_added + loaded.rows_withdrawn > 0
JOIN rulebook.kind AS declared ON declared.kind = loaded.kind
JOIN ops.run_dependency AS needed ON needed.run_id = origin.source_run_id AND needed.kind = loaded.kind
LEFT JOIN facts.standing_load AS standing ON standing.load_id = loaded.load_id
WHERE COALESCE(loaded.first_date, needed.to_date) <= needed.to_date
    AND (loaded.last_date >= needed.from_date OR declared.is_by_day = 0)
    AND ((origin.is_own_run = 0 AND standing.load_id IS NOT NULL)
        OR (origin.is_own_run = 1 AND loaded.load_id > origin.source_load_id))

-- A period that has no run at all.
UNION
SELECT origin.run_id, origin.calculation, origin.source_period, 0
FROM origin
JOIN calendar.trading_period AS period_row ON period_row.trading_period = origin.source_period
JOIN facts.standing_load AS loaded ON loaded.scenario_id = origin.scenario_id AND loaded.rows_added > 0
WHERE origin.source_run_id IS NULL
    AND loaded.first_date <= period_row.last_date AND loaded.last_date >= period_row.first_date

-- The facts have changed under it.
UNION
SELECT origin.run_id, origin.calculation, origin.source_period, 1
FROM origin
JOIN staleness.relevant_load AS relevant ON relevant.run_id = origin.source_run_id
WHERE origin.is_own_run = 1 AND relevant.load_id > origin.source_load_id;
