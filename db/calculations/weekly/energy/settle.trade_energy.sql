-- Clauses 9.9.4 and 9.9.5 (sourced):
--   EnergyTradingAmount(p,t) = Reference Trading Price x (Sum of p's Metered Schedules - bilateral - STEM)
-- Those whose bill is not wanted are left out, because their positions may not be loaded.
-- Grain: a run, an interval and a participant.
CREATE OR ALTER PROCEDURE settle.trade_energy @run_id int
AS
SET NOCOUNT ON;
EXEC runs.begin_step @run_id, 'settle.trade_energy';
DELETE FROM result.energy_trade WHERE run_id = @run_id;

WITH side AS (
    SELECT
        run_id, trading_date, interval_number, participant, metered_mwh,
        CAST(0 AS decimal(15, 9)) AS bilateral_mwh,
        CAST(0 AS decimal(15, 9)) AS stem_mwh
    FROM result.participant_interval
    UNION ALL
    SELECT run_id, trading_date, interval_number, participant, 0, COALESCE(bilateral_mwh, 0), stem_mwh
    FROM energy.position
),
quantity AS (
    SELECT
        run_id, trading_date, interval_number, participant,
        CAST(SUM(metered_mwh) AS decimal(24, 15)) AS metered_mwh,
        CAST(SUM(bilateral_mwh) AS decimal(15, 9)) AS bilateral_mwh,
        CAST(SUM(stem_mwh) AS decimal(15, 9)) AS stem_mwh,
        CAST(SUM(metered_mwh - bilateral_mwh - stem_mwh) AS decimal(24, 15)) AS net_mwh
    FROM side
    WHERE run_id = @run_id
    GROUP BY run_id, trading_date, interval_number, participant
)
INSERT INTO result.energy_trade (
    run_id, trading_date, interval_number, participant, metered_mwh, bilateral_mwh, stem_mwh, net_mwh,
    reference_price, price_source, amount)
SELECT
    @run_id, quantity.trading_date, quantity.interval_number, quantity.participant,
    quantity.metered_mwh, quantity.bilateral_mwh, quantity.stem_mwh, quantity.net_mwh,
    price.reference_price, price.source,
    COALESCE(CAST(price.reference_price * quantity.net_mwh AS decimal(24, 12)), 0)
FROM quantity
JOIN inputs.reference_trading_price AS price
    ON price.run_id = quantity.run_id AND price.trading_date = quantity.trading_date
    AND price.interval_number = quantity.interval_number
JOIN inputs.billing AS billing ON billing.run_id = quantity.run_id
WHERE price.run_id = @run_id
    AND (billing.is_own_bill = 0
        OR REPLACE(billing.listed_codes, CONCAT(',', quantity.participant, ','), '') <> billing.listed_codes);

EXEC runs.end_step @run_id, @@ROWCOUNT;
