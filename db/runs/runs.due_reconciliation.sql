-- Each published run that has not been compared with its month's latest operator statement.
CREATE OR ALTER VIEW runs.due_reconciliation AS
SELECT p.trading_month, p.run_id, s.statement_load_id
FROM runs.published_run AS p
JOIN (
    SELECT trading_month, MAX(COALESCE(retired_load_id, load_id)) AS statement_load_id
    FROM market.operator_statement
    GROUP BY trading_month
    HAVING COUNT(*) > COUNT(retired_load_id)
) AS s ON s.trading_month = p.trading_month
LEFT JOIN ops.reconciliation AS done ON done.run_id = p.run_id AND done.statement_load_id = s.statement_load_id
WHERE done.run_id IS NULL;
