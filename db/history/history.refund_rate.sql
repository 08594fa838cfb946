-- The Refund Table's rate in each interval (clause 4.26.1).
-- Grain: run_id, trading_date, interval_number
CREATE OR ALTER VIEW history.refund_rate AS
SELECT
    x.run_id, r.trading_month, x.trading_date, x.interval_number, x.is_business_day, x.is_peak, x.multiplier,
    x.annual_price, x.y, x.rate, r.has_gaps
FROM result.refund_rate AS x
JOIN runs.finished_calculation AS r ON r.run_id = x.run_id AND r.calculation = 'refunds';
