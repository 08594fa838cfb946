-- Each participant's share of Spinning Reserve and its cost, by interval (clause 9.9.2(b)).
-- Grain: run_id, trading_date, interval_number, participant
CREATE OR ALTER VIEW history.reserve_share AS
SELECT
    x.run_id, r.trading_month, x.trading_date, x.interval_number, x.participant, x.reserve_share, x.cost,
    x.is_supplied, x.weight, x.total_weight, r.has_gaps
FROM result.reserve_share AS x
JOIN runs.finished_calculation AS r ON r.run_id = x.run_id AND r.calculation = 'availability';
