-- Where each month with any data stands.
-- Grain: trading_month
CREATE OR ALTER VIEW report.month_status AS
SELECT trading_month, status, published_run_id, held_because
FROM previews.period_status
WHERE period_type = 'month';
