-- Each statement line by interval, signed as on the statement and before any cap or rounding. Compensation has none.
-- Grain: run_id, participant, charge, trading_date, interval_number
-- Part of: the star
CREATE OR ALTER VIEW history.charge_interval AS
SELECT run_id, trading_month, participant, charge, trading_date, interval_number, amount, has_gaps
FROM statement.charge_interval
WHERE period_type = 'month';
