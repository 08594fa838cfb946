-- Each published period against the operator's statement.
CREATE OR ALTER VIEW disputes.reconciliation AS
SELECT
    line.trading_period, line.period_type, line.trading_month, line.trading_week, line.trading_date, line.participant,
    line.charge, line.calculation, line.amount, line.operator_amount, line.difference, line.present_on,
    compared.published_run_id, line.run_id AS compared_run_id, compared.statement_number, compared.awaited_adjustment
FROM disputes.run_reconciliation AS line
JOIN disputes.compared_run AS compared ON compared.run_id = line.run_id AND compared.participant = line.participant;
