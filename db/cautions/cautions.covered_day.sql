-- The days of each week for which a load that stands gave rows of each kind. A kind with no categories has ''.
-- Grain: a preview, a day, a kind and a category.
CREATE OR ALTER VIEW cautions.covered_day AS
WITH change AS (
    SELECT
        changed.kind, COALESCE(changed.category, '') AS category, changed.from_date, changed.to_date,
        MAX(changed.load_id) AS load_id
    FROM ops.load_change AS changed
    JOIN facts.standing_load AS loaded ON loaded.load_id = changed.load_id
    WHERE loaded.rows_added > 0
    GROUP BY changed.kind, changed.category, changed.from_date, changed.to_date
)
SELECT preview.run_id, run_day.trading_date, change.kind, change.category, MAX(change.load_id) AS load_id
FROM ops.run_scope AS preview
JOIN ops.run_day AS run_day ON run_day.run_id = preview.run_id AND run_day.span = 'period'
JOIN change ON run_day.trading_date BETWEEN change.from_date AND change.to_date
WHERE preview.scope_type = 'preview' AND preview.period_type = 'week'
GROUP BY preview.run_id, run_day.trading_date, change.kind, change.category;
