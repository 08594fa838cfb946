-- The loads that could have changed a preview: interval data of its days or of those that it looks back on, or any
-- other fact that begins by its end.
CREATE OR ALTER VIEW previews.preview_change AS
SELECT run_day.run_id, change.load_id
FROM (SELECT DISTINCT load_id, from_date FROM ops.load_change WHERE interval_number IS NOT NULL) AS change
JOIN ops.run_day AS run_day ON run_day.trading_date = change.from_date
JOIN ops.run_scope AS preview ON preview.run_id = run_day.run_id
WHERE preview.scope_type = 'preview' AND change.from_date <= preview.to_date
UNION ALL
SELECT preview.run_id, change.load_id
FROM (
    SELECT load_id, MIN(from_date) AS from_date FROM ops.load_change WHERE interval_number IS NULL GROUP BY load_id
) AS change
JOIN ops.run_scope AS preview ON preview.to_date >= change.from_date
WHERE preview.scope_type = 'preview';
