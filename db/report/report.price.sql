-- MCAP as it now stands. The Balancing Price stands in for it after June 2012.
-- Grain: trading_date, interval_number
CREATE OR ALTER VIEW report.price AS
SELECT trading_date, interval_number, mcap
FROM market.price
WHERE retired_load_id IS NULL AND mcap IS NOT NULL;
