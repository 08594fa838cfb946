-- Facility registrations as each run pinned them.
CREATE OR ALTER VIEW inputs.facility AS
SELECT
    pin.run_id, f.facility, f.from_date, f.participant, f.facility_type, f.to_date, f.commissioned_date, f.load_id,
    f.source_line
FROM ops.run_scope AS pin
CROSS JOIN market.facility AS f
WHERE f.load_id <= pin.other_load_id AND (f.retired_load_id IS NULL OR f.retired_load_id > pin.other_load_id);
