-- Each statement line against the run that was published before it. A line that either run lacks counts as 0 there.
-- Grain: run_id, participant, charge
-- Part of: the star
CREATE OR ALTER VIEW history.adjustment AS
SELECT run_id, trading_month, participant, charge, previous_amount, amount, adjustment, previous_run_id, has_gaps
FROM statement.adjustment
WHERE period_type = 'month';
