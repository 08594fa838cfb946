-- A Business Day is no Saturday, Sunday or WA public holiday (assumed). A loaded holiday overrides a built-in one.
-- Grain: a scope, or run 0 for the current facts, and each day of the calendar.
CREATE OR ALTER VIEW inputs.business_day AS
SELECT
    scope.run_id, day_row.trading_date,
    CAST(CASE
        WHEN day_row.is_weekend = 1 OR loaded.is_holiday = 1 THEN 0
        WHEN loaded.holiday_date IS NULL AND built_in.holiday_date IS NOT NULL THEN 0
        ELSE 1
    END AS bit) AS is_business_day
FROM runs.pin AS scope
CROSS JOIN calendar.trading_day AS day_row
LEFT JOIN calendar.holiday AS built_in ON built_in.holiday_date = day_row.trading_date
LEFT JOIN lookback.holiday AS loaded ON loaded.run_id = scope.run_id AND loaded.holiday_date = day_row.trading_date
WHERE scope.cause = 'other_inputs';
