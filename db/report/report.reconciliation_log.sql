-- Each comparison that the reconcile job has recorded.
-- Grain: run_id, statement_load_id
CREATE OR ALTER VIEW report.reconciliation_log AS
SELECT c.run_id, r.trading_month, c.statement_load_id, c.reconciled_at, c.differences
FROM ops.reconciliation AS c
JOIN ops.run AS r ON r.run_id = c.run_id;
