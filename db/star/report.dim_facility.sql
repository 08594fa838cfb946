-- Every facility in a fact, with its latest registration if it has one.
-- Grain: facility
CREATE OR ALTER VIEW report.dim_facility AS
WITH registration AS (
    SELECT
        facility, participant, facility_type, commissioned_date,
        ROW_NUMBER() OVER (PARTITION BY facility ORDER BY from_date DESC) AS recency
    FROM market.facility
    WHERE retired_load_id IS NULL
)
SELECT f.facility, r.participant AS latest_participant, r.facility_type, r.commissioned_date
FROM (SELECT facility FROM market.facility UNION SELECT facility FROM market.generation) AS f
LEFT JOIN registration AS r ON r.facility = f.facility AND r.recency = 1;
