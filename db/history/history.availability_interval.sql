-- The cost of reserve in each interval (clause 9.9.2).
-- Grain: run_id, trading_date, interval_number
CREATE OR ALTER VIEW history.availability_interval AS
SELECT
    x.run_id, r.trading_month, x.trading_date, x.interval_number, x.is_peak, x.mcap, x.settled_mcap, x.margin,
    x.capacity_r_mw, x.provider_reserve_mw, x.lfr_mw, x.margin_cost, x.reserve_margin_cost, x.availability_cost,
    x.reserve_cost, r.has_gaps
FROM result.availability_interval AS x
JOIN runs.finished_calculation AS r ON r.run_id = x.run_id AND r.calculation = 'availability';
