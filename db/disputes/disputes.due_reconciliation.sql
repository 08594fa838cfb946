-- Each published run that has not been compared with its period's latest operator statement.
CREATE OR ALTER VIEW disputes.due_reconciliation AS
WITH latest AS (
    SELECT trading_period, MAX(COALESCE(retired_load_id, load_id)) AS statement_load_id
    FROM disputes.operator_line
    GROUP BY trading_period
    HAVING COUNT(*) > COUNT(retired_load_id)
)
SELECT published.trading_period, published.run_id, latest.statement_load_id
FROM runs.published_run AS published
JOIN latest ON latest.trading_period = published.trading_period
LEFT JOIN ops.reconciliation AS done
    ON done.run_id = published.run_id AND done.statement_load_id = latest.statement_load_id
WHERE done.run_id IS NULL;
