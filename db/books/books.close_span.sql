-- The days that each close answers for: from the first month that its participant closed, to the end of its own.
CREATE OR ALTER VIEW books.close_span AS
SELECT
    closed.close_id, closed.close_month, closed.participant,
    MIN(month_row.first_date) OVER (PARTITION BY closed.participant) AS first_date,
    month_row.last_date
FROM ops.month_close AS closed
JOIN calendar.trading_month AS month_row ON month_row.trading_month = closed.close_month;
