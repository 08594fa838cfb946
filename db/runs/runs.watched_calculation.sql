-- The calculations whose inputs matter to a successful run: those it made, and those its month would make now.
CREATE OR ALTER VIEW runs.watched_calculation AS
SELECT run_id, calculation FROM runs.finished_calculation
UNION
SELECT r.run_id, c.calculation
FROM ops.run AS r
JOIN ops.run_scope AS preview ON preview.trading_month = r.trading_month AND preview.is_preview = 1
JOIN ops.run_calculation AS c ON c.run_id = preview.run_id
WHERE r.status = 'succeeded' AND r.is_trial = 0 AND c.is_in_use = 1;
