-- The lines of a week that differed in each comparison that the reconcile job has recorded.
-- Grain: run_id, statement_load_id, trading_date, participant, charge
CREATE OR ALTER VIEW report.weekly_reconciliation_difference AS
SELECT
    line.run_id, run.trading_week, line.statement_load_id, line.trading_date, line.participant, line.charge,
    line.amount, line.operator_amount, line.difference
FROM ops.reconciliation_difference AS line
JOIN runs.dated_run AS run ON run.run_id = line.run_id
WHERE run.period_type = 'week';
