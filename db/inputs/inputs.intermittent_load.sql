-- The month's Intermittent Load requirements as each run pinned them.
CREATE OR ALTER VIEW inputs.intermittent_load AS
SELECT
    pin.run_id, f.trading_month, f.meter, f.iilrcr_mw, f.load_id, f.source_line
FROM ops.run_scope AS pin
JOIN market.intermittent_load AS f ON f.trading_month = pin.trading_month
WHERE f.load_id <= pin.other_load_id AND (f.retired_load_id IS NULL OR f.retired_load_id > pin.other_load_id);
