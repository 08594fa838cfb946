-- Grain: a run and each Trading Interval of its period.
CREATE OR ALTER VIEW inputs.run_interval AS
SELECT d.run_id, d.trading_date, i.interval_number, i.is_peak
FROM ops.run_day AS d
CROSS JOIN calendar.trading_interval AS i
WHERE d.span = 'period';
