-- Every Trading Day, under the holidays as they now stand.
-- Grain: trading_date
CREATE OR ALTER VIEW report.dim_date AS
WITH observed AS (
    -- A loaded row takes the place of the built-in one for its date.
    SELECT holiday_date, name
    FROM market.holiday
    WHERE retired_load_id IS NULL AND is_holiday = 1

    UNION ALL
    SELECT holiday_date, name
    FROM calendar.holiday
    WHERE holiday_date NOT IN (SELECT holiday_date FROM market.holiday WHERE retired_load_id IS NULL)
)
SELECT
    day_row.trading_date, day_row.trading_month, month_row.capacity_year, day_row.is_weekend,
    CAST(CASE
        WHEN day_row.is_weekend = 1 OR observed.holiday_date IS NOT NULL THEN 0
        ELSE 1
    END AS bit) AS is_business_day,
    observed.name AS holiday_name,
    day_row.trading_week
FROM calendar.trading_day AS day_row
JOIN calendar.trading_month AS month_row ON month_row.trading_month = day_row.trading_month
LEFT JOIN observed ON observed.holiday_date = day_row.trading_date;
