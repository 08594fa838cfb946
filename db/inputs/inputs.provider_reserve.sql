-- The period's contracted Spinning Reserve as each run pinned it.
CREATE OR ALTER VIEW inputs.provider_reserve AS
SELECT
    pin.run_id, f.trading_date, f.interval_number, f.provider, f.spinning_reserve_mw, f.load_id, f.source_line
FROM ops.run_day AS pin
JOIN market.provider_reserve AS f ON f.trading_date = pin.trading_date
WHERE pin.span = 'period'
    AND f.load_id <= pin.other_load_id AND (f.retired_load_id IS NULL OR f.retired_load_id > pin.other_load_id);
