-- The supplied uplifts that come with the operator's own shares, and so need no service to count.
-- Grain: a scope, a Dispatch Interval and a facility. The participant is null if it has no registration.
CREATE OR ALTER VIEW frequency_services.shared_uplift AS
SELECT DISTINCT
    stated.run_id, stated.trading_date, stated.interval_number, stated.dispatch_interval, stated.facility,
    holding.participant
FROM inputs.fcess_uplift_share AS stated
LEFT JOIN ops.run_facility AS holding
    ON holding.run_id = stated.run_id AND holding.trading_date = stated.trading_date
    AND holding.facility = stated.facility
WHERE stated.uplift_share IS NOT NULL;
