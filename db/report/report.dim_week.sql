-- Every Trading Week of the weekly market, with where it stands. Weekly facts join this, and not dim_date.
-- Grain: trading_week
CREATE OR ALTER VIEW report.dim_week AS
SELECT
    period_row.trading_week, period_row.first_date, period_row.last_date,
    standing.status, standing.published_run_id, doubted.warnings, doubted.estimated_lines,
    doubted.serious_lines, doubted.unknown_lines, standing.held_because
FROM calendar.trading_period AS period_row
JOIN rulebook.weekly_market AS book ON period_row.trading_week >= book.first_date
LEFT JOIN previews.period_status AS standing ON standing.trading_period = period_row.trading_period
LEFT JOIN cautions.period_doubt AS doubted ON doubted.trading_period = period_row.trading_period;
