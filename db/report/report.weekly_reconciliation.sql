-- Each published week against the operator's statement, day by day, for the participants on it.
-- Grain: trading_week, trading_date, participant, charge
-- Part of: the star
CREATE OR ALTER VIEW report.weekly_reconciliation AS
SELECT
    trading_week, trading_date, participant, charge, amount, operator_amount, difference, present_on, published_run_id,
    compared_run_id, statement_number, awaited_adjustment
FROM disputes.reconciliation
WHERE period_type = 'week';
