-- The Metered Schedule of each part: a facility, a meter of a participant that is named, or another's loads together.
-- Those add both ways, so their consumption and |MS| do not follow from their sum.
-- Grain: a run, an interval, a participant and a part. Loads together may have two rows.
CREATE OR ALTER VIEW parts.schedule AS
WITH reading AS (
    SELECT
        held.run_id, held.trading_date, loaded.interval_number, held.participant, held.meter,
        CAST(CAST(held.loss_factor AS decimal(9, 8)) * (loaded.generated_mwh - loaded.consumed_mwh) AS decimal(18, 11))
            AS metered_mwh
    FROM parts.held_meter AS held
    JOIN inputs.meter_reading AS loaded
        ON loaded.run_id = held.run_id AND loaded.trading_date = held.trading_date AND loaded.meter = held.meter
    WHERE held.is_own_part = 1 AND held.measures = 'load' AND loaded.consumed_mwh IS NOT NULL
),
plant AS (
    SELECT
        run_id, trading_date, interval_number, participant, facility, facility_type,
        CAST(loss_factor * sent_out_mwh AS decimal(18, 11)) AS metered_mwh
    FROM result.metered_schedule
),
notional AS (
    SELECT run_id, trading_date, participant, MIN(meter) AS meter
    FROM parts.held_meter
    WHERE is_own_part = 1 AND measures = 'notional'
    GROUP BY run_id, trading_date, participant
)
SELECT
    run_id, trading_date, interval_number, participant, CAST('meter' AS varchar(20)) AS part_type, meter AS part,
    metered_mwh, GREATEST(-metered_mwh, 0) AS consumption_mwh, ABS(metered_mwh) AS absolute_mwh, 1 AS is_regulated
FROM reading
UNION ALL
SELECT
    run_id, trading_date, interval_number, participant, 'facility', facility, metered_mwh,
    GREATEST(-metered_mwh, 0), ABS(metered_mwh), CASE WHEN facility_type = 'scheduled_facility' THEN 0 ELSE 1 END
FROM plant
UNION ALL
SELECT
    loads.run_id, loads.trading_date, loads.interval_number, loads.participant,
    CASE WHEN notional.meter IS NULL THEN 'loads' ELSE 'meter' END, COALESCE(notional.meter, 'LOADS'),
    CAST(loads.metered_mwh AS decimal(18, 11)), CAST(loads.consumption_mwh AS decimal(18, 11)),
    CAST(loads.absolute_mwh AS decimal(18, 11)), 1
FROM result.participant_load AS loads
JOIN inputs.billing AS billing ON billing.run_id = loads.run_id
LEFT JOIN notional
    ON notional.run_id = loads.run_id AND notional.trading_date = loads.trading_date
    AND notional.participant = loads.participant AND loads.is_notional = 1
WHERE loads.is_notional = 1
    OR REPLACE(billing.listed_codes, CONCAT(',', loads.participant, ','), '') = billing.listed_codes;
