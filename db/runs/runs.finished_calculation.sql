-- The calculations that each successful run made. The history views show no others.
CREATE OR ALTER VIEW runs.finished_calculation AS
SELECT r.run_id, r.trading_month, c.calculation, k.charge, c.has_gaps
FROM ops.run AS r
JOIN ops.run_calculation AS c ON c.run_id = r.run_id
JOIN rulebook.calculation AS k ON k.calculation = c.calculation
WHERE r.status = 'succeeded' AND c.is_in_use = 1;
