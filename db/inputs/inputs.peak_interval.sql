-- The month's supplied peak intervals as each run pinned them.
CREATE OR ALTER VIEW inputs.peak_interval AS
SELECT
    pin.run_id, f.trading_month, f.peak_set, f.trading_date, f.interval_number, f.load_id, f.source_line
FROM ops.run_scope AS pin
JOIN market.peak_interval AS f ON f.trading_month = pin.trading_month
WHERE f.load_id <= pin.other_load_id AND (f.retired_load_id IS NULL OR f.retired_load_id > pin.other_load_id);
