-- The period's generation as each run pinned it.
CREATE OR ALTER VIEW inputs.generation AS
SELECT
    pin.run_id, f.trading_date, f.interval_number, f.facility, f.sent_out_mwh, f.synchronised, f.load_id,
    f.source_line
FROM ops.run_day AS pin
JOIN market.generation AS f ON f.trading_date = pin.trading_date
WHERE pin.span = 'period'
    AND f.load_id <= pin.generation_load_id AND (f.retired_load_id IS NULL OR f.retired_load_id > pin.generation_load_id);
