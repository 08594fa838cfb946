-- The facilities and meters that are each participant's own on each day of a run.
CREATE OR ALTER VIEW explaining.daily_holding AS
WITH held AS (
    SELECT run_id, trading_date, participant, facility FROM inputs.facility_day
    UNION
    SELECT run_id, trading_date, participant, facility FROM ops.run_facility
)
SELECT held.run_id, held.trading_date, held.participant, held.facility, meter.meter
FROM held
LEFT JOIN inputs.meter_day AS meter
    ON meter.run_id = held.run_id AND meter.trading_date = held.trading_date AND meter.facility = held.facility
UNION ALL
SELECT run_id, trading_date, participant, NULL, meter FROM inputs.meter_day;
