-- Whether each published week agrees with the operator's statement, to within a cent a line.
-- Grain: trading_week
CREATE OR ALTER VIEW report.weekly_reconciliation_status AS
SELECT
    trading_week, published_run_id, reconciliation, lines_compared, differences, net_difference, awaited_adjustment,
    unchecked_lines, unchecked_amount
FROM disputes.reconciliation_status
WHERE period_type = 'week';
