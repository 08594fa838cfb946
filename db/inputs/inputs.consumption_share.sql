-- The month's supplied consumption shares as each run pinned them.
CREATE OR ALTER VIEW inputs.consumption_share AS
SELECT
    pin.run_id, f.trading_month, f.participant, f.consumption_share, f.load_id, f.source_line
FROM ops.run_scope AS pin
JOIN market.consumption_share AS f ON f.trading_month = pin.trading_month
WHERE f.load_id <= pin.other_load_id AND (f.retired_load_id IS NULL OR f.retired_load_id > pin.other_load_id);
