-- The month's contract payments as each run pinned them.
CREATE OR ALTER VIEW inputs.provider_payment AS
SELECT
    pin.run_id, f.trading_month, f.provider, f.spinning_reserve_payment, f.load_following_payment, f.load_id,
    f.source_line
FROM ops.run_scope AS pin
JOIN market.provider_payment AS f ON f.trading_month = pin.trading_month
WHERE f.load_id <= pin.other_load_id AND (f.retired_load_id IS NULL OR f.retired_load_id > pin.other_load_id);
