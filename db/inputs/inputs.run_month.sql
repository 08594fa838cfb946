-- Grain: a monthly scope, with its days and the calendar of its month.
CREATE OR ALTER VIEW inputs.run_month AS
SELECT
    scope.run_id, scope.from_date, scope.to_date,
    month_row.trading_month, month_row.first_date, month_row.last_date, month_row.titm,
    month_row.capacity_year, month_row.year_first_date, month_row.year_last_date,
    month_row.reference_first_date, month_row.reference_last_date,
    month_row.hot_season_first_date, month_row.hot_season_last_date
FROM ops.run_scope AS scope
JOIN calendar.trading_month AS month_row ON month_row.trading_month = scope.trading_period;
