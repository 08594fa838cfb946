-- Why each stale week is stale: a load, a setting, a calculation's trigger, or figures of another period that moved.
-- Grain: trading_week, load_id, reason
CREATE OR ALTER VIEW report.weekly_stale_cause AS
SELECT period_row.trading_week, cause.published_run_id, cause.load_id, cause.reason
FROM staleness.stale_cause AS cause
JOIN calendar.trading_period AS period_row ON period_row.trading_period = cause.trading_period
WHERE period_row.period_type = 'week';
