-- The month's margins and reserve capacities as each run pinned them.
CREATE OR ALTER VIEW inputs.ancillary_parameter AS
SELECT
    pin.run_id, f.trading_month, f.margin_peak, f.margin_off_peak, f.capacity_r_peak_mw, f.capacity_r_off_peak_mw,
    f.lfr_mw, f.load_id, f.source_line
FROM ops.run_scope AS pin
JOIN market.ancillary_parameter AS f ON f.trading_month = pin.trading_month
WHERE f.load_id <= pin.other_load_id AND (f.retired_load_id IS NULL OR f.retired_load_id > pin.other_load_id);
