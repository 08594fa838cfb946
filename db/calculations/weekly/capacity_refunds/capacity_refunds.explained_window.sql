-- The window runs from just after the same interval of its first day.
-- Grain: a run, an interval, a facility that fell short, and each day of its window.
CREATE OR ALTER VIEW capacity_refunds.explained_window AS
WITH counted AS (
    SELECT
        short.run_id, short.trading_date, short.interval_number, short.participant, short.facility,
        day_row.trading_date AS window_date,
        CASE WHEN day_row.trading_date = DATEADD(day, -today.floor_days, short.trading_date)
            THEN short.interval_number + 1 ELSE 1 END AS first_interval,
        CASE WHEN day_row.trading_date = short.trading_date THEN short.interval_number ELSE 48 END AS last_interval
    FROM result.facility_deficit AS short
    JOIN capacity_refunds.daily_rule AS today ON today.run_id = short.run_id AND today.trading_date = short.trading_date
    JOIN calendar.trading_day AS day_row
        ON day_row.trading_date BETWEEN DATEADD(day, -today.floor_days, short.trading_date) AND short.trading_date
    WHERE short.deficit_mw > 0
),
forced AS (
    SELECT run_id, trading_date, interval_number, facility, outage_mw
    FROM lookback.outage
    WHERE span = 'floor_window' AND outage_type = 'forced'
    UNION ALL
    SELECT run_id, trading_date, interval_number, facility, outage_mw FROM result.derived_outage
)
SELECT
    counted.run_id, counted.trading_date, counted.interval_number, counted.participant, counted.facility,
    counted.window_date,
    CAST(counted.last_interval - counted.first_interval + 1 AS int) AS intervals,
    CAST(COALESCE(SUM(forced.outage_mw), 0) AS decimal(18, 6)) AS summed_outage_mw,
    CAST((counted.last_interval - counted.first_interval + 1) * COALESCE(MAX(credit.capacity_credits_mw), 0)
        AS decimal(18, 6)) AS summed_credits_mw
FROM counted
LEFT JOIN inputs.daily_credit AS credit
    ON credit.run_id = counted.run_id AND credit.span = 'floor_window' AND credit.trading_date = counted.window_date
    AND credit.facility = counted.facility
LEFT JOIN forced
    ON forced.run_id = counted.run_id AND forced.trading_date = counted.window_date
    AND forced.facility = counted.facility
    AND forced.interval_number BETWEEN counted.first_interval AND counted.last_interval
GROUP BY
    counted.run_id, counted.trading_date, counted.interval_number, counted.participant, counted.facility,
    counted.window_date, counted.first_interval, counted.last_interval;
