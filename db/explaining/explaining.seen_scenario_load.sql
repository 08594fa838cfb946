-- The loads of a scenario that each of its runs saw.
CREATE OR ALTER VIEW explaining.seen_scenario_load AS
SELECT run.run_id, loaded.load_id
FROM ops.run AS run
JOIN ops.run_scope AS scope ON scope.run_id = run.run_id
JOIN ops.file_load AS loaded ON loaded.scenario_id = scope.scenario_id AND loaded.load_id <= run.load_id
WHERE loaded.rows_added + loaded.rows_withdrawn > 0;
