-- What each facility's credits earn each of its owners in the Capacity Year.
-- Grain: run_id, facility, participant
CREATE OR ALTER VIEW history.capacity_value AS
SELECT
    x.run_id, r.trading_month, x.facility, x.participant, x.capacity_credits_mw, x.credit_price, x.days_held,
    x.days_in_year, x.capacity_value, r.has_gaps
FROM result.capacity_value AS x
JOIN runs.finished_calculation AS r ON r.run_id = x.run_id AND r.calculation = 'refunds';
