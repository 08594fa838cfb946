-- System demand in the Hot Season and in month n-3 as each run pinned it.
CREATE OR ALTER VIEW inputs.system_demand AS
SELECT
    pin.run_id, pin.span AS peak_set, f.trading_date, f.interval_number, f.demand_mw, f.load_id, f.source_line
FROM ops.run_day AS pin
JOIN market.system_demand AS f ON f.trading_date = pin.trading_date
WHERE pin.span <> 'period'
    AND f.load_id <= pin.other_load_id AND (f.retired_load_id IS NULL OR f.retired_load_id > pin.other_load_id);
