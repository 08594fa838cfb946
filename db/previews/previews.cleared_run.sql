-- The runs that need no search for gaps, because their preview had the very same inputs and found none.
CREATE OR ALTER VIEW previews.cleared_run AS
SELECT run.run_id
FROM ops.run AS run
JOIN ops.run_scope AS scope ON scope.run_id = run.run_id
JOIN ops.run_scope AS preview ON preview.trading_period = run.trading_period AND preview.scope_type = 'preview'
WHERE run.is_trial = 0 AND scope.adjustment_number IS NULL
    AND preview.searched_load_id = run.load_id
    AND NOT EXISTS (SELECT 1 FROM ops.run_gap AS gap WHERE gap.run_id = preview.run_id)
    AND NOT EXISTS (
        SELECT 1
        FROM ops.run_source AS pinned
        JOIN ops.run_source AS previewed
            ON previewed.calculation = pinned.calculation AND previewed.source_period = pinned.source_period
        WHERE pinned.run_id = run.run_id AND previewed.run_id = preview.run_id
            AND COALESCE(pinned.source_run_id, 0) <> COALESCE(previewed.source_run_id, 0));
