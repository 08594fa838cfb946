-- The facilities and meters that the facts or any scenario have ever registered.
CREATE OR ALTER VIEW scenarios.registered_code AS
SELECT facility AS code FROM market.facility
UNION ALL
SELECT facility FROM market.facility_register
UNION ALL
SELECT meter FROM market.meter;
