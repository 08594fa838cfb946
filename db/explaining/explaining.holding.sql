-- The facilities and meters that are each participant's own in a run, at any time.
CREATE OR ALTER VIEW explaining.holding AS
WITH held AS (
    SELECT run_id, participant, facility FROM inputs.facility_day
    UNION
    SELECT run_id, participant, facility FROM ops.run_facility
)
SELECT held.run_id, held.participant, held.facility, meter.meter
FROM held
LEFT JOIN inputs.meter_period AS meter ON meter.run_id = held.run_id AND meter.facility = held.facility
UNION ALL
SELECT run_id, participant, NULL, meter FROM inputs.meter;
