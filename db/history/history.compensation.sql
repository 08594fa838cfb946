-- Each participant's Commitment and Outage Compensation amount (clause 9.10.1).
-- Grain: run_id, participant
CREATE OR ALTER VIEW history.compensation AS
SELECT
    x.run_id, r.trading_month, x.participant, x.own_compensation, x.consumption_share, x.total_compensation,
    x.recovered_amount, x.amount, r.has_gaps
FROM result.compensation AS x
JOIN runs.finished_calculation AS r ON r.run_id = x.run_id AND r.calculation = 'compensation';
