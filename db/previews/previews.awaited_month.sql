-- The months whose results a week reads, with the last day of the first such week.
CREATE OR ALTER VIEW previews.awaited_month AS
SELECT month_row.trading_month AS trading_period, MIN(reader.to_date) AS week_last_date
FROM previews.read_period AS reader
JOIN calendar.trading_month AS month_row ON month_row.trading_month = reader.source_period
WHERE reader.period_type = 'week'
GROUP BY month_row.trading_month;
