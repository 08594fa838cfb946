-- The lines of a month that differed in each comparison that the reconcile job has recorded.
-- Grain: run_id, statement_load_id, participant, charge
CREATE OR ALTER VIEW report.reconciliation_difference AS
SELECT
    line.run_id, run.trading_month, line.statement_load_id, line.participant, line.charge,
    line.amount, line.operator_amount, line.difference
FROM ops.reconciliation_difference AS line
JOIN runs.dated_run AS run ON run.run_id = line.run_id
WHERE run.period_type = 'month';
