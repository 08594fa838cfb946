-- A newer register takes a facility's past days from one participant and gives them to another.
CREATE OR ALTER VIEW registration.alarm AS
SELECT DISTINCT
    held.run_id,
    CASE WHEN side.is_former = 1 THEN former.participant ELSE held.participant END AS participant,
    CAST(NULL AS varchar(40)) AS charge,
    'The undated register has given this facility to another holder since the week was published' AS warning,
    held.facility AS subject
FROM ops.run_facility AS held
JOIN ops.run AS run ON run.run_id = held.run_id
JOIN ops.run_facility AS former
    ON former.run_id = run.previous_run_id AND former.trading_date = held.trading_date
    AND former.facility = held.facility
CROSS JOIN (VALUES (0), (1)) AS side (is_former)
WHERE held.is_from_register = 1 AND former.is_from_register = 1 AND former.participant <> held.participant;
