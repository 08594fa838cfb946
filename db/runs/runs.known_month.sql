-- Every month that has any interval's or month's data, or has been published.
CREATE OR ALTER VIEW runs.known_month AS
WITH sighting AS (
    SELECT d.trading_month, CASE WHEN c.kind IN ('system-demand', 'meter-readings') THEN 0 ELSE 1 END AS is_own_data
    FROM (SELECT DISTINCT kind, to_date FROM ops.load_change WHERE is_month_data = 1) AS c
    JOIN calendar.trading_day AS d ON d.trading_date = c.to_date
    UNION ALL
    SELECT trading_month, 1 FROM runs.published_run
)
SELECT trading_month, MAX(is_own_data) AS has_own_data
FROM sighting
GROUP BY trading_month;
