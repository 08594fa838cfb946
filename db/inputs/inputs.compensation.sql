-- The month's compensation as each run pinned it.
CREATE OR ALTER VIEW inputs.compensation AS
SELECT
    pin.run_id, f.trading_month, f.participant, f.commitment_compensation, f.outage_compensation, f.load_id,
    f.source_line
FROM ops.run_scope AS pin
JOIN market.compensation AS f ON f.trading_month = pin.trading_month
WHERE f.load_id <= pin.other_load_id AND (f.retired_load_id IS NULL OR f.retired_load_id > pin.other_load_id);
