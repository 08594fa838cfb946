-- The calculations whose inputs matter to a successful run: those it made, and those its period would make now.
CREATE OR ALTER VIEW staleness.watched_calculation AS
SELECT made.run_id, made.calculation
FROM ops.run AS run
JOIN ops.run_calculation AS made ON made.run_id = run.run_id
LEFT JOIN ops.run_scope AS preview
    ON preview.trading_period = run.trading_period AND preview.scope_type = 'preview' AND run.is_trial = 0
LEFT JOIN runs.calculation_in_use AS due ON due.run_id = preview.run_id AND due.calculation = made.calculation
WHERE run.status = 'succeeded' AND (made.is_in_use = 1 OR due.run_id IS NOT NULL);
