-- The months that month-end should settle. One whose last attempt failed waits until a load or a publication gives
-- reason to try again. A run that an error or a kill cut short is abandoned, not failed, and is tried again.
CREATE OR ALTER VIEW runs.due_month AS
SELECT s.trading_month, s.status, m.last_date
FROM report.month_status AS s
JOIN calendar.trading_month AS m ON m.trading_month = s.trading_month
WHERE s.status IN ('ready', 'stale')
    AND s.trading_month NOT IN (
        SELECT r.trading_month
        FROM ops.run AS r
        WHERE r.is_trial = 0 AND r.status = 'failed'
            AND r.load_id >= (SELECT COALESCE(MAX(load_id), 0) FROM ops.file_load WHERE rows_added + rows_withdrawn > 0)
            AND r.run_id > (SELECT COALESCE(MAX(p.run_id), 0) FROM runs.published_run AS p WHERE p.trading_month <= r.trading_month));
