-- System demand over the spans that are searched for peaks: those whose peak intervals the user did not supply.
-- Twice the total sent-out generation comes first. Where an interval has neither that nor a demand of its own, the mean
-- of all six of its Dispatch Intervals stands in.
-- Grain: a run, a peak set and each interval of its span. Demand is null where it is missing.
CREATE OR ALTER VIEW ircr.searched_demand AS
WITH dispatched AS (
    SELECT
        run_id, span, trading_date, interval_number,
        CAST(CAST(SUM(operational_demand_mw) AS decimal(14, 6)) / 6 AS decimal(12, 6)) AS demand_mw
    FROM lookback.dispatch_demand
    GROUP BY run_id, span, trading_date, interval_number
    HAVING COUNT(operational_demand_mw) = 6
)
SELECT
    run_day.run_id,
    run_day.span AS peak_set,
    run_day.trading_date, slot.interval_number,
    COALESCE(CAST(2 * sent.sent_out_mwh AS decimal(12, 6)), demand.demand_mw, dispatched.demand_mw) AS demand_mw
FROM ops.run_day AS run_day
CROSS JOIN calendar.trading_interval AS slot
LEFT JOIN lookback.sent_out AS sent
    ON sent.run_id = run_day.run_id AND sent.span = run_day.span
    AND sent.trading_date = run_day.trading_date AND sent.interval_number = slot.interval_number
LEFT JOIN lookback.system_demand AS demand
    ON demand.run_id = run_day.run_id AND demand.span = run_day.span
    AND demand.trading_date = run_day.trading_date AND demand.interval_number = slot.interval_number
LEFT JOIN dispatched
    ON dispatched.run_id = run_day.run_id AND dispatched.span = run_day.span
    AND dispatched.trading_date = run_day.trading_date AND dispatched.interval_number = slot.interval_number
LEFT JOIN inputs.peak_interval AS supplied ON supplied.run_id = run_day.run_id AND supplied.peak_set = run_day.span
WHERE run_day.span IN ('hot_season', 'month') AND supplied.run_id IS NULL;
