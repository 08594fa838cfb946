-- The runs that are named adjustments.
CREATE OR ALTER VIEW runs.adjustment_run AS
SELECT scope.run_id, period_row.trading_week, scope.adjustment_number, scope.adjusted_run_id
FROM ops.run_scope AS scope
JOIN calendar.trading_period AS period_row ON period_row.trading_period = scope.trading_period
WHERE scope.adjustment_number IS NOT NULL;
