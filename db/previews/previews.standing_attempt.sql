-- The runs that could not publish their period, and since which no load or publication has given reason to hope.
CREATE OR ALTER VIEW previews.standing_attempt AS
SELECT run.trading_period, run.run_id, run.status
FROM ops.run AS run
JOIN ops.run_scope AS scope ON scope.run_id = run.run_id
WHERE run.is_trial = 0 AND run.status IN ('failed', 'abandoned') AND scope.adjustment_number IS NULL
    AND run.load_id >= (SELECT load_id FROM previews.latest_change)
    AND NOT EXISTS (
        SELECT 1
        FROM ops.publication AS later
        JOIN ops.run_scope AS later_scope ON later_scope.run_id = later.run_id
        WHERE later.run_id > run.run_id AND later_scope.from_date <= scope.to_date);
