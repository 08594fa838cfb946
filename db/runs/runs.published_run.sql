-- Each period's published run: the latest on record, unless the period has been retired since.
CREATE OR ALTER VIEW runs.published_run AS
SELECT trading_period, MAX(run_id) AS run_id
FROM ops.publication
WHERE entry_type IN ('published', 'retired')
GROUP BY trading_period
HAVING MAX(entry_id) = MAX(CASE WHEN entry_type = 'published' THEN entry_id END);
