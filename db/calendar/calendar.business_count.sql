-- The Business Days up to each day of the weekly market, counted so that the n-th after a day is found by adding n.
-- Grain: a scope that is a named adjustment, or run 0 for the current facts, and a day.
CREATE OR ALTER VIEW calendar.business_count AS
WITH classed AS (
    SELECT
        day_row.run_id, day_row.trading_date,
        CASE
            WHEN day_row.is_business_day = 0 THEN 0
            WHEN expected.holiday_date IS NOT NULL AND loaded.holiday_date IS NULL THEN 0
            ELSE 1
        END AS is_business_day
    FROM inputs.business_day AS day_row
    JOIN rulebook.weekly_market AS book ON day_row.trading_date >= book.first_date
    LEFT JOIN calendar.expected_holiday AS expected ON expected.holiday_date = day_row.trading_date
    LEFT JOIN lookback.holiday AS loaded
        ON loaded.run_id = day_row.run_id AND loaded.holiday_date = expected.holiday_date
    WHERE day_row.run_id IN (SELECT run_id FROM runs.adjustment_run UNION ALL SELECT 0)
)
SELECT
    run_id, trading_date, is_business_day,
    SUM(is_business_day) OVER (PARTITION BY run_id ORDER BY trading_date ROWS UNBOUNDED PRECEDING) AS business_days
FROM classed;
