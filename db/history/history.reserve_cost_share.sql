-- Each participant's Spinning Reserve Cost Share (clause 9.9.2(b)).
-- Grain: run_id, participant
CREATE OR ALTER VIEW history.reserve_cost_share AS
SELECT
    x.run_id, r.trading_month, x.participant, x.reserve_cost_share, x.margin_cost, x.contract_cost, x.summed_shares,
    r.has_gaps
FROM result.reserve_cost_share AS x
JOIN runs.finished_calculation AS r ON r.run_id = x.run_id AND r.calculation = 'availability';
