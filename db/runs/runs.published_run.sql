-- Each period's published run: the latest on record.
CREATE OR ALTER VIEW runs.published_run AS
SELECT trading_period, MAX(run_id) AS run_id
FROM ops.publication
WHERE entry_type = 'published'
GROUP BY trading_period;
