-- The current registrations of generators and meters, each of which should have a value in every interval.
CREATE OR ALTER VIEW facts.metered_subject AS
SELECT
    CAST('generation' AS varchar(40)) AS kind, facility AS subject, from_date,
    COALESCE(to_date, CAST('9999-12-31' AS date)) AS to_date
FROM market.facility
WHERE retired_load_id IS NULL
    AND facility_type IN (SELECT facility_type FROM rulebook.facility_type WHERE is_generator = 1)
UNION ALL
SELECT 'meter-readings', meter, from_date, COALESCE(to_date, CAST('9999-12-31' AS date))
FROM market.meter
WHERE retired_load_id IS NULL;
