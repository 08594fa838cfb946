-- Y as a fraction, annual_price / divisor. Monthly sums divide last, so that exactly half a cent rounds the right way.
-- Grain: a run.
CREATE OR ALTER VIEW refunds.price_of_y AS
SELECT r.run_id, r.annual_price, CAST(12 * m.titm AS int) AS divisor
FROM result.refund_rate AS r
JOIN ops.run_scope AS s ON s.run_id = r.run_id AND s.from_date = r.trading_date
JOIN calendar.trading_month AS m ON m.trading_month = s.trading_month
WHERE r.interval_number = 1;
