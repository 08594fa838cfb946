-- The periods that the job should settle once due_after has passed, in that order and months first. One whose last
-- attempt failed or was held waits.
-- A run that a kill or a fault cut short is abandoned, not failed, and is tried again.
CREATE OR ALTER VIEW previews.due_period AS
SELECT
    standing.trading_period, standing.period_type, standing.status,
    LEAST(standing.last_date, COALESCE(awaited.week_last_date, standing.last_date)) AS due_after
FROM previews.period_status AS standing
LEFT JOIN previews.awaited_month AS awaited ON awaited.trading_period = standing.trading_period
WHERE standing.status IN ('ready', 'stale')
    AND standing.has_failed = 0 AND standing.held_run_id IS NULL
    AND standing.preview_run_id IS NOT NULL
    AND standing.preview_run_id NOT IN (SELECT run_id FROM runs.trial_setting)
    -- A load that is under way may have more files to come.
    AND (SELECT load_id FROM previews.latest_change) <= (SELECT load_id FROM previews.previewed_change);
