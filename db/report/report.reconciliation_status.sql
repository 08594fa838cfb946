-- Whether each published month agrees with the operator's statement, to within a cent a line.
-- Grain: trading_month
CREATE OR ALTER VIEW report.reconciliation_status AS
SELECT trading_month, published_run_id, reconciliation, lines_compared, differences, net_difference
FROM disputes.reconciliation_status
WHERE period_type = 'month';
