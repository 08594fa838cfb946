-- The Capacity Year's credits as each run pinned them.
CREATE OR ALTER VIEW inputs.capacity_credit AS
SELECT
    pin.run_id, f.facility, f.capacity_year, f.capacity_credits_mw, f.special_price, f.load_id, f.source_line
FROM ops.run_scope AS pin
JOIN market.capacity_credit AS f ON f.capacity_year = pin.capacity_year
WHERE f.load_id <= pin.other_load_id AND (f.retired_load_id IS NULL OR f.retired_load_id > pin.other_load_id);
