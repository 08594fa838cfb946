-- Each owner's part of a facility's capped refund.
-- Grain: run_id, facility, participant
CREATE OR ALTER VIEW history.owner_refund AS
SELECT
    x.run_id, r.trading_month, x.facility, x.participant, x.owner_part, x.refund, r.has_gaps
FROM result.owner_refund AS x
JOIN runs.finished_calculation AS r ON r.run_id = x.run_id AND r.calculation = 'refunds';
