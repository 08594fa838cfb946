-- Clauses 9.9.8 to 9.9.13 (sourced), for a facility that is mispriced in Dispatch Interval D:
--   Metered(f,D) = MS(f,t) x SCADA(f,D) / Sum SCADA(f, the six D of t), or MS(f,t) / 6 where that sum is 0
--   Uplift(f,D)  = max(0, marginal offer price - Reference Trading Price) x max(0, Metered(f,D))
-- A published uplift price is that difference already. A missing SCADA value is 0 here.
-- Grain: a run, a Dispatch Interval and a mispriced facility.
CREATE OR ALTER PROCEDURE settle.pay_energy_uplift @run_id int
AS
SET NOCOUNT ON;
EXEC runs.begin_step @run_id, 'settle.pay_energy_uplift';
DELETE FROM result.facility_uplift WHERE run_id = @run_id;

WITH interval_scada AS (
    SELECT trading_date, interval_number, facility, CAST(SUM(scada_mwh) AS decimal(18, 9)) AS scada_mwh
    FROM inputs.scada
    WHERE run_id = @run_id
    GROUP BY trading_date, interval_number, facility
),
mispriced AS (
    SELECT
        tested.trading_date, tested.interval_number, tested.dispatch_interval, tested.facility, tested.participant,
        tested.marginal_offer_price, tested.energy_price, price.reference_price, schedule.metered_mwh,
        tested.uplift_price,
        COALESCE(measured.scada_mwh, 0) AS scada_mwh,
        COALESCE(interval_scada.scada_mwh, 0) AS interval_scada_mwh
    FROM inputs.mispricing AS tested
    JOIN inputs.reference_trading_price AS price
        ON price.run_id = tested.run_id AND price.trading_date = tested.trading_date
        AND price.interval_number = tested.interval_number
    JOIN result.metered_schedule AS schedule
        ON schedule.run_id = tested.run_id AND schedule.trading_date = tested.trading_date
        AND schedule.interval_number = tested.interval_number AND schedule.facility = tested.facility
    LEFT JOIN inputs.scada AS measured
        ON measured.run_id = tested.run_id AND measured.trading_date = tested.trading_date
        AND measured.dispatch_interval = tested.dispatch_interval AND measured.facility = tested.facility
    LEFT JOIN interval_scada
        ON interval_scada.trading_date = tested.trading_date
        AND interval_scada.interval_number = tested.interval_number AND interval_scada.facility = tested.facility
    WHERE tested.run_id = @run_id AND tested.is_mispriced = 1
),
profiled AS (
    SELECT
        trading_date, interval_number, dispatch_interval, facility, participant,
        marginal_offer_price, energy_price, reference_price, metered_mwh, scada_mwh, interval_scada_mwh,
        uplift_price,
        GREATEST(COALESCE(uplift_price, marginal_offer_price - reference_price, 0), 0) AS paid_price,
        COALESCE(
            CAST(CAST(metered_mwh * scada_mwh AS decimal(34, 24)) / NULLIF(interval_scada_mwh, 0) AS decimal(24, 15)),
            CAST(CAST(metered_mwh AS decimal(31, 24)) / 6 AS decimal(24, 15))) AS dispatch_mwh
    FROM mispriced
)
INSERT INTO result.facility_uplift (
    run_id, trading_date, interval_number, dispatch_interval, facility, participant, marginal_offer_price,
    energy_price, reference_price, metered_mwh, scada_mwh, interval_scada_mwh, dispatch_mwh, uplift_price, amount)
SELECT
    @run_id, trading_date, interval_number, dispatch_interval, facility, participant,
    marginal_offer_price, energy_price, reference_price, metered_mwh, scada_mwh, interval_scada_mwh, dispatch_mwh,
    uplift_price,
    CAST(paid_price * GREATEST(dispatch_mwh, 0) AS decimal(24, 12)) AS amount
FROM profiled;

EXEC runs.end_step @run_id, @@ROWCOUNT;
