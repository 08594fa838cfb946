-- Grain: a scope, a day, and a facility that has a dispatch target or a risk.
CREATE OR ALTER VIEW inputs.dispatched_day AS
SELECT run_id, trading_date, facility FROM inputs.dispatch_target
UNION
SELECT run_id, trading_date, facility FROM inputs.facility_risk;
