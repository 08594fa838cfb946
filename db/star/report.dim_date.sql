-- Every Trading Day, under the holidays as they now stand.
-- Grain: trading_date
CREATE OR ALTER VIEW report.dim_date AS
SELECT
    d.trading_date, d.trading_month, m.capacity_year, d.is_weekend,
    CAST(CASE WHEN d.is_weekend = 1 OR h.holiday_date IS NOT NULL THEN 0 ELSE 1 END AS bit) AS is_business_day,
    h.name AS holiday_name
FROM calendar.trading_day AS d
JOIN calendar.trading_month AS m ON m.trading_month = d.trading_month
LEFT JOIN (
    SELECT holiday_date, name FROM market.holiday WHERE retired_load_id IS NULL AND is_holiday = 1
    UNION ALL
    SELECT holiday_date, name FROM calendar.holiday WHERE holiday_date NOT IN (SELECT holiday_date FROM market.holiday WHERE retired_load_id IS NULL)
) AS h ON h.holiday_date = d.trading_date;
