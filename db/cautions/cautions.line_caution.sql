-- Why each day's line may not be the operator's: an estimate, an absent input, an amendment, or a part not computed.
-- Grain: a successful run, a day, a participant, a charge and a caution.
CREATE OR ALTER VIEW cautions.line_caution AS
WITH doubt AS (
    SELECT
        run_id, trading_date, participant, charge,
        'estimate' AS caution_type,
        CASE
            WHEN estimated_total = 'public_estimate'
                THEN 'It is an estimate from public files alone: contracts and loads that are not loaded count as 0'
            ELSE CONCAT('It is an estimate: it rests on ', estimated_total, ' as computed from what is loaded')
        END AS caution
    FROM result.line_estimate
    UNION ALL
    SELECT
        daily.run_id, daily.trading_date, daily.participant, daily.charge, 'absent',
        CONCAT('Of ', assumed.kind, ', ', assumed.problem)
    FROM result.daily_charge AS daily
    JOIN ops.run_assumption AS assumed ON assumed.run_id = daily.run_id AND assumed.charge = daily.charge
    UNION ALL
    SELECT daily.run_id, daily.trading_date, daily.participant, daily.charge, caveat.caveat_type, caveat.caution
    FROM result.daily_charge AS daily
    JOIN statement.caveat AS caveat
        ON caveat.run_id = daily.run_id AND daily.trading_date BETWEEN caveat.from_date AND caveat.to_date
    WHERE caveat.charge = daily.charge OR (caveat.charge IS NULL AND caveat.caveat_type = 'amendment')
)
SELECT
    doubt.run_id, given.trading_week, doubt.trading_date, doubt.participant, doubt.charge,
    CAST(doubt.caution_type AS varchar(20)) AS caution_type,
    CAST(doubt.caution AS varchar(400)) AS caution,
    given.has_gaps
FROM doubt
JOIN runs.finished_charge AS given ON given.run_id = doubt.run_id AND given.charge = doubt.charge;
