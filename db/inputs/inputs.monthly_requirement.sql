-- The month's requirement under clause 4.28.11A as each run pinned it.
CREATE OR ALTER VIEW inputs.monthly_requirement AS
SELECT
    pin.run_id, f.trading_month, f.requirement_mw, f.peak_demand_mw, f.load_id, f.source_line
FROM ops.run_scope AS pin
JOIN market.monthly_requirement AS f ON f.trading_month = pin.trading_month
WHERE f.load_id <= pin.other_load_id AND (f.retired_load_id IS NULL OR f.retired_load_id > pin.other_load_id);
