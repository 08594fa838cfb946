-- Grain: a run, an interval, a participant, and each of its facilities and loads.
CREATE OR ALTER VIEW metering.explained_schedule AS
SELECT
    run_id, trading_date, interval_number, participant, facility AS subject,
    CAST(sent_out_mwh AS decimal(18, 9)) AS sent_out_mwh, loss_factor,
    CAST(metered_mwh AS decimal(24, 15)) AS metered_mwh,
    CAST(facility_type AS varchar(40)) AS facility_type
FROM result.metered_schedule
UNION ALL
SELECT
    held.run_id, held.trading_date, reading.interval_number, held.participant, held.meter,
    CAST(reading.generated_mwh - reading.consumed_mwh AS decimal(18, 9)), held.loss_factor,
    CAST(CAST(held.loss_factor AS decimal(19, 8)) * (reading.generated_mwh - reading.consumed_mwh) AS decimal(24, 15)),
    'load'
FROM inputs.meter_day AS held
JOIN inputs.meter_reading AS reading
    ON reading.run_id = held.run_id AND reading.trading_date = held.trading_date AND reading.meter = held.meter
WHERE held.measures = 'load';
