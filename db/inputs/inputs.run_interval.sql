-- Grain: a scope and each Trading Interval of its period.
CREATE OR ALTER VIEW inputs.run_interval AS
SELECT run_day.run_id, run_day.trading_date, slot.interval_number, slot.is_peak
FROM ops.run_day AS run_day
CROSS JOIN calendar.trading_interval AS slot
WHERE run_day.span = 'period';
