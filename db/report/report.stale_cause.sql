-- Why each stale month is stale: a load, a setting, a calculation's trigger, or an earlier month published since.
-- Grain: trading_month, load_id, reason
CREATE OR ALTER VIEW report.stale_cause AS
SELECT period_row.trading_month, cause.published_run_id, cause.load_id, cause.reason
FROM staleness.stale_cause AS cause
JOIN calendar.trading_period AS period_row ON period_row.trading_period = cause.trading_period
WHERE period_row.period_type = 'month';
