-- Grain: a run, a day, a facility and the participant that receives its credits.
CREATE OR ALTER VIEW capacity.explained_allocation AS
SELECT
    received.run_id, received.trading_date, received.participant, received.facility, received.offered_allocation_mw,
    giver.capacity_credits_mw, giver.offered_allocations_mw, received.allocated_mw, received.daily_price
FROM result.credit_allocation AS received
JOIN result.facility_capacity AS giver
    ON giver.run_id = received.run_id AND giver.trading_date = received.trading_date
    AND giver.facility = received.facility;
