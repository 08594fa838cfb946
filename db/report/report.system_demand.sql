-- System demand as it now stands.
-- Grain: trading_date, interval_number
CREATE OR ALTER VIEW report.system_demand AS
SELECT trading_date, interval_number, demand_mw
FROM market.system_demand
WHERE retired_load_id IS NULL AND demand_mw IS NOT NULL;
