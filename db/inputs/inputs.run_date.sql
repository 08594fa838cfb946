-- Grain: a scope and each Trading Day of its period.
CREATE OR ALTER VIEW inputs.run_date AS
SELECT run_day.run_id, run_day.trading_date, day_row.trading_month, day_row.capacity_year, day_row.days_in_month
FROM ops.run_day AS run_day
JOIN calendar.trading_day AS day_row ON day_row.trading_date = run_day.trading_date
WHERE run_day.span = 'period';
