-- Each interval's price, with the demand beside it where that is loaded.
-- Grain: trading_date, interval_number
CREATE OR ALTER VIEW report.fact_price AS
SELECT price.trading_date, price.interval_number, price.mcap, demand.demand_mw
FROM report.price AS price
LEFT JOIN report.system_demand AS demand
    ON demand.trading_date = price.trading_date AND demand.interval_number = price.interval_number;
