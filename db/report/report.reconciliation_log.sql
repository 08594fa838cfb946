-- Each comparison that the reconcile job has recorded.
-- Grain: run_id, statement_load_id
CREATE OR ALTER VIEW report.reconciliation_log AS
SELECT
    compared.run_id, run.trading_month, compared.statement_load_id, compared.reconciled_at, compared.differences,
    run.trading_week
FROM ops.reconciliation AS compared
JOIN runs.dated_run AS run ON run.run_id = compared.run_id;
