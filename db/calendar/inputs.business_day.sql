-- A Business Day is no Saturday, Sunday or WA public holiday (assumed). A loaded holiday overrides a built-in one.
-- Grain: a run and each day of its period.
CREATE OR ALTER VIEW inputs.business_day AS
SELECT
    d.run_id,
    d.trading_date,
    CAST(CASE
        WHEN c.is_weekend = 1 OR loaded.is_holiday = 1 THEN 0
        WHEN loaded.holiday_date IS NULL AND built_in.holiday_date IS NOT NULL THEN 0
        ELSE 1
    END AS bit) AS is_business_day
FROM ops.run_day AS d
JOIN calendar.trading_day AS c ON c.trading_date = d.trading_date
LEFT JOIN calendar.holiday AS built_in ON built_in.holiday_date = d.trading_date
LEFT JOIN inputs.holiday AS loaded ON loaded.run_id = d.run_id AND loaded.holiday_date = d.trading_date
WHERE d.span = 'period';
