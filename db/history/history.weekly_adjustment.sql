-- Each weekly line against the run that was published before it, with interest if the run is a named adjustment.
-- Grain: run_id, participant, charge
-- Part of: the star
CREATE OR ALTER VIEW history.weekly_adjustment AS
SELECT
    moved.run_id, moved.trading_week, moved.participant, moved.charge, moved.previous_amount, moved.amount,
    moved.adjustment, accrued.interest, accrued.interest_days, accrued.summed_rate,
    moved.previous_run_id, moved.has_gaps
FROM statement.adjustment AS moved
LEFT JOIN result.adjustment_interest AS accrued
    ON accrued.run_id = moved.run_id AND accrued.participant = moved.participant AND accrued.charge = moved.charge
WHERE moved.period_type = 'week';
