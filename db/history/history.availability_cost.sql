-- The period's availability cost, split between Spinning Reserve and Load Following (clause 9.9.2).
-- Grain: run_id
CREATE OR ALTER VIEW history.availability_cost AS
SELECT
    x.run_id, r.trading_month, x.availability_cost, x.availability_cost_r, x.availability_cost_lf,
    x.spinning_reserve_payment, x.load_following_payment, x.titm, r.has_gaps
FROM result.availability_cost AS x
JOIN runs.finished_calculation AS r ON r.run_id = x.run_id AND r.calculation = 'availability';
