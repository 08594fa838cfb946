-- Each weekly line by interval, before rounding. A charge that is worked out by the day has a null interval.
-- Grain: run_id, participant, charge, trading_date, interval_number
-- Part of: the star
CREATE OR ALTER VIEW history.weekly_charge_interval AS
SELECT run_id, trading_week, participant, charge, trading_date, interval_number, amount, has_gaps
FROM statement.charge_interval
WHERE period_type = 'week';
