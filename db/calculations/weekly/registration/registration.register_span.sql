-- The first and last day of its period on which each facility that only the undated register knows has output.
-- Grain: a scope and a metered facility.
CREATE OR ALTER VIEW registration.register_span AS
SELECT run_id, facility, MIN(trading_date) AS first_date, MAX(trading_date) AS last_date
FROM ops.run_facility
WHERE is_metered = 1
GROUP BY run_id, facility
HAVING MIN(CAST(is_from_register AS int)) = 1;
