-- The register matters for the facilities that it registered, and for any that it could register without output.
-- A Loss Factor matters only for a facility that is registered.
CREATE OR ALTER VIEW registration.dependency AS
SELECT
    run_id, 'facility-register' AS kind,
    MIN(trading_date) AS from_date,
    MAX(trading_date) AS to_date,
    CAST(NULL AS smallint) AS interval_number,
    facility AS subject,
    CAST(NULL AS varchar(40)) AS category
FROM ops.run_facility
WHERE is_from_register = 1
GROUP BY run_id, facility

UNION ALL
SELECT scope.run_id, 'facility-register', scope.from_date, scope.to_date, NULL, NULL, class.facility_type
FROM ops.run_scope AS scope
CROSS JOIN rulebook.weekly_facility_type AS class
WHERE class.is_metered = 0

UNION ALL
SELECT held.run_id, stated.kind, MIN(held.trading_date), MAX(held.trading_date), NULL, held.facility, NULL
FROM ops.run_facility AS held
CROSS JOIN (VALUES ('loss-factors'), ('published-loss-factors')) AS stated (kind)
GROUP BY held.run_id, stated.kind, held.facility;
