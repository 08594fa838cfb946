-- Whether each published month agrees with the operator's statement, to within a cent a line.
-- Grain: trading_month
CREATE OR ALTER VIEW report.reconciliation_status AS
SELECT
    trading_month, published_run_id,
    CAST(CASE WHEN MAX(ABS(difference)) > 0.01 THEN 'differs' ELSE 'reconciled' END AS varchar(20)) AS reconciliation,
    CAST(COUNT(*) AS int) AS lines_compared,
    CAST(SUM(CASE WHEN ABS(difference) > 0.01 THEN 1 ELSE 0 END) AS int) AS differences,
    CAST(SUM(difference) AS decimal(18, 2)) AS net_difference
FROM report.reconciliation
GROUP BY trading_month, published_run_id;
