-- The period's meter readings as each run pinned them.
CREATE OR ALTER VIEW inputs.meter_reading AS
SELECT
    pin.run_id, f.trading_date, f.interval_number, f.meter, f.consumed_mwh, f.generated_mwh, f.quality,
    f.generated_quality, f.load_id, f.source_line
FROM ops.run_day AS pin
JOIN market.meter_reading AS f ON f.trading_date = pin.trading_date
WHERE pin.span = 'period'
    AND f.load_id <= pin.meter_load_id AND (f.retired_load_id IS NULL OR f.retired_load_id > pin.meter_load_id);
