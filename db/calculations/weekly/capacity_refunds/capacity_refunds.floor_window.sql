-- Clause 4.26.1 (sourced): a facility's Forced Outages and credits, summed over the 4,320 intervals up to each one.
-- Those are the 90 whole days before its day, plus that day's intervals so far, less as many of the window's first day.
-- Registration plays no part, and credits are 0 in a Capacity Year that has no row.
-- Grain: a run, an interval and a facility with credits.
CREATE OR ALTER VIEW capacity_refunds.floor_window AS
WITH forced AS (
    SELECT run_id, trading_date, interval_number, facility, outage_mw
    FROM lookback.outage
    WHERE span = 'floor_window' AND outage_type = 'forced'
    UNION ALL
    SELECT run_id, trading_date, interval_number, facility, outage_mw FROM result.derived_outage
),
daily AS (
    SELECT run_id, trading_date, facility, outage_mw, CAST(0 AS decimal(12, 6)) AS credits_mw FROM forced
    UNION ALL
    SELECT run_id, trading_date, facility, 0, capacity_credits_mw FROM inputs.daily_credit WHERE span = 'floor_window'
),
whole_days AS (
    SELECT
        today.run_id, today.trading_date, daily.facility,
        DATEADD(day, -today.floor_days, today.trading_date) AS first_date,
        SUM(CASE WHEN daily.trading_date < today.trading_date THEN daily.outage_mw END) AS outage_mw,
        SUM(CASE WHEN daily.trading_date < today.trading_date THEN daily.credits_mw END) AS credits_mw,
        MAX(CASE
            WHEN daily.trading_date = DATEADD(day, -today.floor_days, today.trading_date) THEN daily.credits_mw
        END) AS first_credits_mw
    FROM capacity_refunds.daily_rule AS today
    JOIN daily ON daily.run_id = today.run_id
    WHERE daily.trading_date BETWEEN DATEADD(day, -today.floor_days, today.trading_date) AND today.trading_date
    GROUP BY today.run_id, today.trading_date, today.floor_days, daily.facility
)
SELECT
    owed.run_id, owed.trading_date, owed.interval_number, owed.facility,
    CAST(COALESCE(whole_days.outage_mw, 0) + SUM(owed.forced_outage_mw - COALESCE(leaving.outage_mw, 0)) OVER (
        PARTITION BY owed.run_id, owed.trading_date, owed.facility
        ORDER BY owed.interval_number ROWS UNBOUNDED PRECEDING) AS decimal(18, 6)) AS outage_mw,
    CAST(
        48 * CAST(COALESCE(whole_days.credits_mw, 0) AS decimal(18, 6))
        + owed.interval_number * (owed.capacity_credits_mw - COALESCE(whole_days.first_credits_mw, 0))
        AS decimal(18, 6)) AS credits_mw
FROM result.facility_obligation AS owed
JOIN whole_days
    ON whole_days.run_id = owed.run_id AND whole_days.trading_date = owed.trading_date
    AND whole_days.facility = owed.facility
LEFT JOIN forced AS leaving
    ON leaving.run_id = owed.run_id AND leaving.facility = owed.facility
    AND leaving.interval_number = owed.interval_number AND leaving.trading_date = whole_days.first_date;
