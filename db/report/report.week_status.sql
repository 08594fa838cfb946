-- Where each week with any data stands.
-- Grain: trading_week
CREATE OR ALTER VIEW report.week_status AS
SELECT trading_week, status, published_run_id, held_because
FROM previews.period_status
WHERE period_type = 'week';
