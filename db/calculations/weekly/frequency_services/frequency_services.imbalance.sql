-- A supplied cost need not be what the loaded facilities are paid, nor supplied shares add to their uplift.
CREATE OR ALTER VIEW frequency_services.imbalance AS
SELECT run_id, trading_date FROM result.dispatch_service_cost WHERE is_cost_supplied = 1
UNION ALL
SELECT uplift.run_id, uplift.trading_date
FROM result.facility_fcess_uplift AS uplift
JOIN inputs.fcess_uplift_share AS stated
    ON stated.run_id = uplift.run_id AND stated.trading_date = uplift.trading_date
    AND stated.dispatch_interval = uplift.dispatch_interval AND stated.facility = uplift.facility
GROUP BY uplift.run_id, uplift.trading_date, uplift.dispatch_interval, uplift.facility, uplift.amount
HAVING SUM(stated.uplift_share) <> uplift.amount;
