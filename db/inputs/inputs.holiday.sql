-- Corrections to the built-in holidays as each run pinned them.
CREATE OR ALTER VIEW inputs.holiday AS
SELECT
    pin.run_id, f.holiday_date, f.name, f.is_holiday, f.load_id, f.source_line
FROM ops.run_scope AS pin
CROSS JOIN market.holiday AS f
WHERE f.load_id <= pin.other_load_id AND (f.retired_load_id IS NULL OR f.retired_load_id > pin.other_load_id);
