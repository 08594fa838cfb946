-- Clause 9.5.2 (sourced): a load's Metered Schedule = its loss factor x (generated - consumed).
-- Clause 9.5.3 (sourced): the Notional Wholesale Meter = -(the sum of all other Metered Schedules).
-- Grain: a run, an interval, a participant, and its metered loads together or its notional meter.
CREATE OR ALTER PROCEDURE settle.meter_loads @run_id int
AS
SET NOCOUNT ON;
EXEC runs.begin_step @run_id, 'settle.meter_loads';
DELETE FROM result.participant_load WHERE run_id = @run_id;

WITH metered_load AS (
    SELECT trading_date, meter, participant, loss_factor
    FROM inputs.meter_day
    WHERE run_id = @run_id AND measures = 'load'
),
by_direction AS (
    -- Summing what flows each way apart takes one product for each of millions of readings, where |MS| would take two.
    SELECT
        reading.trading_date, reading.interval_number, metered_load.participant,
        CAST(SUM(CAST(metered_load.loss_factor * (reading.generated_mwh - reading.consumed_mwh) AS decimal(38, 17)))
            AS decimal(24, 15)) AS metered_mwh
    FROM inputs.meter_reading AS reading
    JOIN metered_load ON metered_load.trading_date = reading.trading_date AND metered_load.meter = reading.meter
    WHERE reading.run_id = @run_id AND reading.consumed_mwh IS NOT NULL
    GROUP BY
        reading.trading_date, reading.interval_number, metered_load.participant,
        CASE WHEN reading.generated_mwh > reading.consumed_mwh THEN 1 ELSE 0 END
)
INSERT INTO result.participant_load (
    run_id, trading_date, interval_number, participant, is_notional, metered_mwh, consumption_mwh, absolute_mwh)
SELECT
    @run_id, trading_date, interval_number, participant, 0,
    CAST(SUM(metered_mwh) AS decimal(24, 15)),
    CAST(SUM(GREATEST(-metered_mwh, 0)) AS decimal(24, 15)),
    CAST(SUM(ABS(metered_mwh)) AS decimal(24, 15))
FROM by_direction
GROUP BY trading_date, interval_number, participant;

WITH all_others AS (
    SELECT trading_date, interval_number, CAST(SUM(metered_mwh) AS decimal(24, 15)) AS metered_mwh
    FROM metering.quantity
    WHERE run_id = @run_id
    GROUP BY trading_date, interval_number
),
notional AS (
    SELECT
        slot.trading_date, slot.interval_number, holder.participant,
        -COALESCE(all_others.metered_mwh, 0) AS metered_mwh
    FROM inputs.run_interval AS slot
    JOIN metering.notional_holder AS holder
        ON holder.run_id = slot.run_id AND holder.trading_date = slot.trading_date
    LEFT JOIN all_others
        ON all_others.trading_date = slot.trading_date AND all_others.interval_number = slot.interval_number
    WHERE slot.run_id = @run_id
)
INSERT INTO result.participant_load (
    run_id, trading_date, interval_number, participant, is_notional, metered_mwh, consumption_mwh, absolute_mwh)
SELECT @run_id, trading_date, interval_number, participant, 1, metered_mwh, GREATEST(-metered_mwh, 0), ABS(metered_mwh)
FROM notional;

DECLARE @rows int = (SELECT COUNT(*) FROM result.participant_load WHERE run_id = @run_id);
EXEC runs.end_step @run_id, @rows;
