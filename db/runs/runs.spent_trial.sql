-- The trials that the product made for itself, and on which nothing rests: an estimate that is no longer its week's
-- latest, and a job's run that no longer holds its period. One that a close or a disagreement cites is kept.
CREATE OR ALTER VIEW runs.spent_trial AS
WITH needed AS (
    SELECT run_id FROM prudentials.estimating_run
    UNION ALL
    SELECT run_id FROM ops.run_hold
    UNION ALL
    SELECT run_id FROM ops.disagreement
    UNION ALL
    SELECT source_run_id FROM ops.close_day WHERE source_run_id IS NOT NULL
)
SELECT trial.run_id, trial.started_on
FROM runs.prunable_trial AS trial
JOIN ops.run_scope AS scope ON scope.run_id = trial.run_id
WHERE (scope.is_unattended = 1 OR trial.run_id IN (SELECT run_id FROM ops.estimate))
    AND trial.run_id NOT IN (SELECT run_id FROM needed);
