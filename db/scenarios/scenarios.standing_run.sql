-- Each scenario's latest run of the whole of a period, with no calculation left out.
CREATE OR ALTER VIEW scenarios.standing_run AS
SELECT scope.scenario_id, scope.trading_period, MAX(scope.run_id) AS run_id
FROM ops.run_scope AS scope
JOIN ops.run AS run ON run.run_id = scope.run_id
JOIN calendar.trading_period AS whole ON whole.trading_period = scope.trading_period
WHERE scope.scenario_id IS NOT NULL AND run.status = 'succeeded'
    AND scope.from_date = whole.first_date AND scope.to_date = whole.last_date
    AND scope.run_id NOT IN (SELECT made.run_id FROM ops.run_calculation AS made WHERE made.is_requested = 0)
GROUP BY scope.scenario_id, scope.trading_period;
