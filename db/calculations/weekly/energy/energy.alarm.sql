-- Purchases with nothing to consume them are sold back, so the buyer seems to be paid.
CREATE OR ALTER VIEW energy.alarm AS
WITH traded AS (
    SELECT
        run_id, participant,
        SUM(GREATEST(bilateral_mwh, 0) + GREATEST(stem_mwh, 0)) AS sold_mwh,
        SUM(GREATEST(-bilateral_mwh, 0) + GREATEST(-stem_mwh, 0)) AS bought_mwh
    FROM result.energy_trade
    GROUP BY run_id, participant
),
metered AS (
    SELECT run_id, participant FROM ops.run_facility
    UNION
    SELECT run_id, participant FROM inputs.meter_period
)
SELECT
    traded.run_id, traded.participant, 'energy_trading' AS charge,
    'A participant buys far more energy than it sells, and has no meters or facilities. Load them' AS warning,
    traded.participant AS subject
FROM traded
CROSS JOIN cautions.threshold AS threshold
LEFT JOIN metered ON metered.run_id = traded.run_id AND metered.participant = traded.participant
WHERE metered.run_id IS NULL AND traded.sold_mwh < threshold.far_short * traded.bought_mwh;
