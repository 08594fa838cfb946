-- Meter registrations as each run pinned them.
CREATE OR ALTER VIEW inputs.meter AS
SELECT
    pin.run_id, f.meter, f.from_date, f.participant, f.load_class, f.to_date, f.loss_factor, f.from_notional,
    f.load_id, f.source_line
FROM ops.run_scope AS pin
CROSS JOIN market.meter AS f
WHERE f.load_id <= pin.meter_load_id AND (f.retired_load_id IS NULL OR f.retired_load_id > pin.meter_load_id);
