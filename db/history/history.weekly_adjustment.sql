-- Each weekly line against the run that was published before it, with interest if the run is a named adjustment.
-- Grain: run_id, participant, charge
-- Part of: the star
CREATE OR ALTER VIEW history.weekly_adjustment AS
SELECT
    moved.run_id, moved.trading_week, moved.participant, moved.charge, moved.previous_amount, moved.amount,
    moved.adjustment, accrued.interest, accrued.interest_days, accrued.summed_rate,
    moved.previous_run_id, moved.has_gaps,
    CAST(GREATEST(COALESCE(marked.is_incomplete, 0), COALESCE(earlier.is_incomplete, 0)) AS bit) AS is_incomplete
FROM statement.adjustment AS moved
LEFT JOIN result.adjustment_interest AS accrued
    ON accrued.run_id = moved.run_id AND accrued.participant = moved.participant AND accrued.charge = moved.charge
LEFT JOIN cautions.line_mark AS marked
    ON marked.run_id = moved.run_id AND marked.participant = moved.participant AND marked.charge = moved.charge
LEFT JOIN cautions.line_mark AS earlier
    ON earlier.run_id = moved.previous_run_id AND earlier.participant = moved.participant
    AND earlier.charge = moved.charge
WHERE moved.period_type = 'week';
