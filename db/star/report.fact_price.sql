-- Each interval's price, with the demand beside it where that is loaded.
-- Grain: trading_date, interval_number
CREATE OR ALTER VIEW report.fact_price AS
SELECT p.trading_date, p.interval_number, p.mcap, d.demand_mw
FROM report.price AS p
LEFT JOIN report.system_demand AS d ON d.trading_date = p.trading_date AND d.interval_number = p.interval_number;
