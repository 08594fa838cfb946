-- Records the figures of one participant's own bill that are 0 or 1 only because none of their kind was ever loaded.
CREATE OR ALTER PROCEDURE cautions.note_assumptions @run_id int
AS
SET NOCOUNT ON;
DELETE FROM ops.run_assumption WHERE run_id = @run_id;

INSERT INTO ops.run_assumption (run_id, calculation, charge, kind, problem)
SELECT @run_id, lineage.calculation, lineage.charge, need.kind, CONCAT('none is loaded, so ', need.taken_as)
FROM rulebook.line_read AS lineage
JOIN rulebook.kind_need AS need ON need.kind = lineage.kind AND need.taken_as IS NOT NULL
JOIN runs.calculation_in_use AS used ON used.run_id = @run_id AND used.calculation = lineage.calculation
WHERE need.kind NOT IN (
    SELECT loaded.kind
    FROM facts.standing_load AS loaded
    JOIN ops.run_scope AS scope ON scope.run_id = @run_id
    WHERE loaded.scenario_id IS NULL OR loaded.scenario_id = scope.scenario_id)

UNION ALL
SELECT run_id, calculation, charge, kind, problem FROM calculations.assumption WHERE run_id = @run_id;
