-- history.availability_interval, for each month's published run alone.
CREATE OR ALTER VIEW report.availability_interval AS
SELECT
    h.run_id, h.trading_month, h.trading_date, h.interval_number, h.is_peak, h.mcap, h.settled_mcap, h.margin,
    h.capacity_r_mw, h.provider_reserve_mw, h.lfr_mw, h.margin_cost, h.reserve_margin_cost, h.availability_cost,
    h.reserve_cost, h.has_gaps
FROM history.availability_interval AS h
JOIN runs.published_run AS p ON p.run_id = h.run_id;
