-- The weeks of each close's own month that rest on a trial or a mean.
CREATE OR ALTER VIEW books.estimated_week AS
SELECT DISTINCT moved.close_id, moved.trading_week
FROM ops.close_day AS moved
JOIN ops.month_close AS closed ON closed.close_id = moved.close_id AND closed.close_month = moved.trading_month
WHERE moved.basis IN ('computed', 'averaged');
