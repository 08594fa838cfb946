-- Each participant's Capacity Cost Refund, under the Maximum Participant Refund.
-- Grain: run_id, participant
CREATE OR ALTER VIEW history.participant_refund AS
SELECT
    x.run_id, r.trading_month, x.participant, x.forced_outage_refund, x.net_stem_refund, x.capacity_cost_refund,
    x.capacity_value, x.earlier_refunds, r.has_gaps
FROM result.participant_refund AS x
JOIN runs.finished_calculation AS r ON r.run_id = x.run_id AND r.calculation = 'refunds';
