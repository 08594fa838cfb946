-- What each frequency service cost the market over the week, FCESS uplift included.
-- Grain: run_id, service
CREATE OR ALTER VIEW history.service_total AS
SELECT run_id, trading_week, service, CAST(SUM(cost) AS decimal(18, 2)) AS cost, has_gaps
FROM history.service_cost
GROUP BY run_id, trading_week, service, has_gaps;
