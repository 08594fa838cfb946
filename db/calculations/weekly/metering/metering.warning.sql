-- What makes a week's Metered Schedules less sure.
CREATE OR ALTER VIEW metering.warning AS
SELECT
    run_id,
    'No notional meter is registered, so the balance of all other meters goes to the stand-in REST_OF_MARKET'
        AS warning,
    CAST(NULL AS nvarchar(64)) AS subject
FROM metering.notional_holder
WHERE meters = 0

UNION
SELECT
    meter.run_id,
    CONCAT(
        'These meters name a facility that is not a registered metered facility, ',
        'so their energy falls to the notional meter'),
    meter.meter
FROM inputs.meter_day AS meter
LEFT JOIN ops.run_facility AS held
    ON held.run_id = meter.run_id AND held.trading_date = meter.trading_date AND held.facility = meter.facility
    AND held.is_metered = 1
WHERE meter.measures = 'facility' AND held.facility IS NULL

UNION
SELECT
    schedule.run_id,
    'These facilities have meters that lack a reading, so their generation or SCADA stands in for some intervals',
    schedule.facility
FROM result.metered_schedule AS schedule
JOIN inputs.meter_day AS meter
    ON meter.run_id = schedule.run_id AND meter.trading_date = schedule.trading_date
    AND meter.facility = schedule.facility AND meter.measures = 'facility'
WHERE schedule.source <> 'meter'

UNION
SELECT
    schedule.run_id, 'These facilities have no data on some days. They show 0 there, but no line rests on that',
    schedule.facility
FROM result.metered_schedule AS schedule
JOIN ops.run_lone_day AS lone ON lone.run_id = schedule.run_id AND lone.trading_date = schedule.trading_date
WHERE REPLACE(lone.listed_codes, CONCAT(',', schedule.participant, ','), '') = lone.listed_codes;
