-- The periods that a job would not publish, and for which nothing has been loaded since.
CREATE OR ALTER VIEW previews.held_period AS
SELECT run.trading_period, run.run_id, MIN(CONCAT(hold.warning, ': ', hold.subject)) AS held_because
FROM ops.run_hold AS hold
JOIN ops.run AS run ON run.run_id = hold.run_id
JOIN ops.run_scope AS preview ON preview.trading_period = run.trading_period AND preview.scope_type = 'preview'
WHERE NOT EXISTS (
    SELECT 1 FROM previews.preview_change AS change WHERE change.run_id = preview.run_id
        AND change.load_id > run.load_id)
GROUP BY run.trading_period, run.run_id;
