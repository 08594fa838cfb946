-- The files behind a run: those of its days, those on which it depends, the settings, and the operator's statement.
CREATE OR ALTER VIEW explaining.source_file AS
WITH used AS (
    SELECT run_id, load_id FROM staleness.relevant_load
    UNION
    SELECT scope.run_id, loaded.load_id
    FROM ops.run_scope AS scope
    CROSS JOIN ops.file_load AS loaded
    WHERE COALESCE(loaded.scenario_id, scope.scenario_id, 0) = COALESCE(scope.scenario_id, 0)
        AND (loaded.kind = 'settings' OR loaded.scenario_id IS NOT NULL
            OR (loaded.first_date <= scope.to_date AND loaded.last_date >= scope.from_date))
)
SELECT run.run_id, loaded.load_id, loaded.source_file, loaded.kind, loaded.loaded_at, loaded.sha256
FROM used
JOIN ops.run AS run ON run.run_id = used.run_id
JOIN ops.file_load AS loaded ON loaded.load_id = used.load_id
WHERE loaded.rows_added + loaded.rows_withdrawn > 0
    AND (loaded.load_id <= run.load_id OR loaded.load_id IN (SELECT load_id FROM disputes.operator_line));
