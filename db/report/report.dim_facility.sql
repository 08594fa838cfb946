-- Every facility in a fact, with its latest registration if it has one.
-- Grain: facility
CREATE OR ALTER VIEW report.dim_facility AS
WITH known AS (
    SELECT facility FROM market.facility
    UNION
    SELECT facility FROM market.generation
    UNION
    SELECT facility FROM market.facility_register
),
registration AS (
    SELECT
        facility, participant, facility_type, commissioned_date,
        ROW_NUMBER() OVER (PARTITION BY facility ORDER BY from_date DESC) AS recency
    FROM market.facility
    WHERE retired_load_id IS NULL
)
SELECT
    known.facility,
    COALESCE(registration.participant, listed.participant) AS latest_participant,
    COALESCE(registration.facility_type, listed.facility_class) AS facility_type,
    registration.commissioned_date
FROM known
LEFT JOIN registration
    ON registration.facility = known.facility
    AND registration.recency = 1
LEFT JOIN market.facility_register AS listed ON listed.facility = known.facility AND listed.retired_load_id IS NULL;
