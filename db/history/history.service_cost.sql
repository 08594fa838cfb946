-- What each frequency service cost the market on each day, FCESS uplift included.
-- Grain: run_id, trading_date, service
-- Part of: the star
CREATE OR ALTER VIEW history.service_cost AS
SELECT
    costed.run_id, made.trading_week, costed.trading_date, costed.service,
    CAST(SUM(costed.cost_to_share) AS decimal(24, 12)) AS cost,
    made.has_gaps
FROM result.dispatch_service_cost AS costed
JOIN runs.finished_calculation AS made ON made.run_id = costed.run_id AND made.calculation = 'frequency_services'
GROUP BY costed.run_id, made.trading_week, costed.trading_date, costed.service, made.has_gaps;
