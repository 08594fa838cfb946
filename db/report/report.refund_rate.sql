-- history.refund_rate, for each month's published run alone.
CREATE OR ALTER VIEW report.refund_rate AS
SELECT
    h.run_id, h.trading_month, h.trading_date, h.interval_number, h.is_business_day, h.is_peak, h.multiplier,
    h.annual_price, h.y, h.rate, h.has_gaps
FROM history.refund_rate AS h
JOIN runs.published_run AS p ON p.run_id = h.run_id;
