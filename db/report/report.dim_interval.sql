-- The 48 Trading Intervals of a day.
-- Grain: interval_number
CREATE OR ALTER VIEW report.dim_interval AS
WITH slot AS (
    SELECT
        interval_number, is_peak, minutes_from_midnight,
        CAST(DATEADD(minute, minutes_from_midnight, CAST('2000-01-01' AS datetime2)) AS varchar(30)) AS start_text
    FROM calendar.trading_interval
)
SELECT
    interval_number,
    -- The hh:mm of yyyy-mm-dd hh:mm:ss.
    CAST(RIGHT(LEFT(start_text, 16), 5) AS varchar(5)) AS start_time,
    is_peak,
    CAST(CASE WHEN minutes_from_midnight >= 1440 THEN 1 ELSE 0 END AS bit) AS is_next_calendar_day
FROM slot;
