-- The lone days for which nothing is supplied to share the minimum RoCoF cost. Its requirements would not help.
CREATE OR ALTER VIEW frequency_costs.unshared_rocof_day AS
SELECT run_id, trading_date FROM ops.run_lone_day
EXCEPT
SELECT run_id, trading_date FROM inputs.market_total WHERE interval_total IN ('rocof_facility_mwh', 'rocof_load_mwh')
EXCEPT
SELECT run_id, trading_date FROM inputs.cost_share WHERE cost = 'rocof_minimum';
