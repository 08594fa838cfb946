-- What each part bears of the amounts that go by energy: the sum of rate x measure. A charge by the day takes the day's
-- |MS|, which is summed here under no charge, so that the readings are passed over once.
-- Grain: a run, a day, a participant, a charge and a part.
CREATE OR ALTER VIEW parts.by_energy AS
WITH rated AS (
    SELECT run_id, participant, charge, trading_date, interval_number, measure, CAST(rate AS decimal(19, 10)) AS rate
    FROM parts.rate
    WHERE measure <> 'participant'
    UNION ALL
    SELECT run_id, participant, NULL, trading_date, interval_number, 'absolute', 1 FROM result.participant_interval
),
daily AS (
    SELECT run_id, trading_date, participant, charge, measure, CAST(amount AS decimal(16, 10)) AS rate
    FROM calculations.spread
    WHERE interval_number IS NULL
),
exempt AS (
    SELECT DISTINCT run_date.run_id, run_date.trading_date, exemption.exempt_code
    FROM inputs.run_date AS run_date
    JOIN inputs.rocof_exemption AS exemption ON exemption.run_id = run_date.run_id
    WHERE run_date.trading_date BETWEEN exemption.from_date AND COALESCE(exemption.to_date, run_date.trading_date)
),
borne AS (
    SELECT
        own.run_id, own.trading_date, own.participant, own.part_type, own.part, rated.charge, rated.measure,
        CAST(SUM(CAST(rated.rate AS decimal(19, 10)) * CASE rated.measure
            WHEN 'metered' THEN own.metered_mwh
            WHEN 'consumption' THEN own.consumption_mwh
            ELSE own.absolute_mwh
        END) AS decimal(24, 12)) AS amount
    FROM parts.schedule AS own
    JOIN rated
        ON rated.run_id = own.run_id AND rated.trading_date = own.trading_date
        AND rated.interval_number = own.interval_number AND rated.participant = own.participant
    WHERE CASE rated.measure
        WHEN 'regulated' THEN own.is_regulated
        WHEN 'rocof_facility' THEN CASE WHEN own.part_type = 'facility' THEN 1 ELSE 0 END
        WHEN 'rocof_load' THEN CASE WHEN own.part_type = 'meter' THEN 1 ELSE 0 END
        ELSE 1
    END = 1
    GROUP BY own.run_id, own.trading_date, own.participant, own.part_type, own.part, rated.charge, rated.measure
)
SELECT
    borne.run_id, borne.participant, COALESCE(borne.charge, daily.charge) AS charge, borne.trading_date,
    borne.part_type, borne.part,
    CAST(CAST(borne.amount AS decimal(21, 12)) * COALESCE(daily.rate, 1) AS decimal(24, 12)) AS amount
FROM borne
LEFT JOIN daily
    ON daily.run_id = borne.run_id AND daily.trading_date = borne.trading_date
    AND daily.participant = borne.participant AND daily.measure = COALESCE(borne.charge, 'absolute')
LEFT JOIN exempt
    ON exempt.run_id = borne.run_id AND exempt.trading_date = borne.trading_date AND exempt.exempt_code = borne.part
WHERE COALESCE(borne.charge, daily.charge) IS NOT NULL
    AND (exempt.run_id IS NULL OR borne.measure NOT IN ('rocof_facility', 'rocof_load'));
