-- The month's Demand Side Management as each run pinned it.
CREATE OR ALTER VIEW inputs.demand_side_management AS
SELECT
    pin.run_id, f.trading_month, f.participant, f.dsm_mw, f.load_id, f.source_line
FROM ops.run_scope AS pin
JOIN market.demand_side_management AS f ON f.trading_month = pin.trading_month
WHERE f.load_id <= pin.other_load_id AND (f.retired_load_id IS NULL OR f.retired_load_id > pin.other_load_id);
