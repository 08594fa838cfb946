-- Whether each published period agrees with the operator's statement, to within the usual tolerance a line.
CREATE OR ALTER VIEW disputes.reconciliation_status AS
SELECT
    line.trading_period, line.period_type, line.trading_month, line.trading_week, line.published_run_id,
    CAST(CASE WHEN MAX(ABS(line.difference)) > usual.tolerance THEN 'differs' ELSE 'reconciled' END AS varchar(20))
        AS reconciliation,
    CAST(COUNT(line.difference) AS int) AS lines_compared,
    CAST(SUM(CASE WHEN ABS(line.difference) > usual.tolerance THEN 1 ELSE 0 END) AS int) AS differences,
    CAST(SUM(line.difference) AS decimal(18, 2)) AS net_difference,
    MAX(line.awaited_adjustment) AS awaited_adjustment,
    CAST(COUNT(*) - COUNT(line.difference) AS int) AS unchecked_lines,
    CAST(SUM(CASE WHEN line.difference IS NULL THEN line.operator_amount END) AS decimal(18, 2)) AS unchecked_amount
FROM disputes.reconciliation AS line
CROSS JOIN disputes.usual_tolerance AS usual
GROUP BY
    line.trading_period, line.period_type, line.trading_month, line.trading_week, line.published_run_id,
    usual.tolerance;
