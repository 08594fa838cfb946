-- The Capacity Year's prices and requirement as each run pinned them.
CREATE OR ALTER VIEW inputs.capacity_year AS
SELECT
    pin.run_id, f.capacity_year, f.reserve_capacity_price, f.max_reserve_capacity_price, f.requirement_mw,
    f.peak_demand_mw, f.load_id, f.source_line
FROM ops.run_scope AS pin
JOIN market.capacity_year AS f ON f.capacity_year = pin.capacity_year
WHERE f.load_id <= pin.other_load_id AND (f.retired_load_id IS NULL OR f.retired_load_id > pin.other_load_id);
