-- Every Trading Month, with where it stands. Monthly facts join this, and not dim_date.
-- Grain: trading_month
CREATE OR ALTER VIEW report.dim_month AS
SELECT
    month_row.trading_month, month_row.first_date, month_row.last_date, month_row.capacity_year,
    standing.status, standing.published_run_id, doubted.warnings, doubted.serious_lines, standing.held_because
FROM calendar.trading_month AS month_row
LEFT JOIN previews.period_status AS standing ON standing.trading_period = month_row.trading_month
LEFT JOIN cautions.period_doubt AS doubted ON doubted.trading_period = month_row.trading_month;
