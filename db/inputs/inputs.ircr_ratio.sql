-- The month's supplied ratios as each run pinned them.
CREATE OR ALTER VIEW inputs.ircr_ratio AS
SELECT
    pin.run_id, f.trading_month, f.ntdl_ratio, f.tdl_ratio, f.total_ratio, f.load_id, f.source_line
FROM ops.run_scope AS pin
JOIN market.ircr_ratio AS f ON f.trading_month = pin.trading_month
WHERE f.load_id <= pin.other_load_id AND (f.retired_load_id IS NULL OR f.retired_load_id > pin.other_load_id);
