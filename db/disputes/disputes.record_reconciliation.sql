-- Keeps the differences that a run had from the operator's statement as it then stood.
CREATE OR ALTER PROCEDURE disputes.record_reconciliation @run_id int, @statement_load_id int
AS
SET NOCOUNT ON;
INSERT INTO ops.reconciliation_difference (
    run_id, statement_load_id, trading_date, participant, charge, amount, operator_amount, difference)
SELECT @run_id, @statement_load_id, trading_date, participant, charge, amount, operator_amount, difference
FROM disputes.reconciliation
WHERE published_run_id = @run_id AND ABS(difference) > (SELECT tolerance FROM disputes.usual_tolerance);

INSERT INTO ops.reconciliation (run_id, statement_load_id, reconciled_at, differences)
SELECT @run_id, @statement_load_id, SYSUTCDATETIME(), COUNT(*)
FROM ops.reconciliation_difference
WHERE run_id = @run_id AND statement_load_id = @statement_load_id;
