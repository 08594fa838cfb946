-- Each participant's Consumption_Share.
-- Grain: run_id, participant
CREATE OR ALTER VIEW history.consumption_share AS
SELECT
    x.run_id, r.trading_month, x.participant, x.consumption_share, x.is_supplied, x.adjusted_mwh,
    x.total_adjusted_mwh, r.has_gaps
FROM result.consumption_share AS x
JOIN runs.finished_calculation AS r ON r.run_id = x.run_id AND r.calculation = 'compensation';
