-- The charges for which each successful run gives lines.
CREATE OR ALTER VIEW runs.finished_charge AS
SELECT
    made.run_id, made.trading_period, made.period_type, made.trading_month, made.trading_week,
    made.calculation, declared.charge, made.has_gaps
FROM runs.finished_calculation AS made
JOIN rulebook.charge AS declared ON declared.calculation = made.calculation
WHERE made.gives_lines = 1;
