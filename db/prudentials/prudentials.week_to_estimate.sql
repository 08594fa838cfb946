-- The unpublished weeks that have something to compute, and no estimate since the last load.
CREATE OR ALTER VIEW prudentials.week_to_estimate AS
SELECT DISTINCT preview.trading_period, preview.from_date, due.due_date AS payment_date
FROM ops.run_scope AS preview
JOIN runs.calculation_in_use AS used ON used.run_id = preview.run_id
JOIN calendar.invoice_date AS due ON due.trading_week = preview.from_date AND due.adjustment_number = 0
JOIN prudentials.first_week AS first_week ON first_week.trading_week <= preview.from_date
LEFT JOIN prudentials.estimating_run AS estimated ON estimated.trading_period = preview.trading_period
WHERE preview.scope_type = 'preview' AND preview.period_type = 'week'
    AND preview.trading_period NOT IN (SELECT trading_period FROM runs.published_run)
    AND COALESCE(estimated.load_id, -1) < (SELECT load_id FROM previews.latest_change);
