-- Grain: a run, a day whose costs were computed, and each facility's kept credits or participant's excess.
CREATE OR ALTER VIEW capacity.explained_lot AS
WITH lot AS (
    SELECT
        run_id, trading_date, facility AS seller, capacity_credits_mw, offered_allocations_mw,
        CAST(kept_mw AS decimal(20, 12)) AS bought_mw, annual_price, daily_price, amount
    FROM result.facility_capacity
    UNION ALL
    SELECT run_id, trading_date, participant, NULL, NULL, excess_mw, NULL, excess_price, amount
    FROM result.participant_capacity
    WHERE excess_mw > 0
)
SELECT
    lot.run_id, lot.trading_date, lot.seller, lot.capacity_credits_mw, lot.offered_allocations_mw, lot.bought_mw,
    lot.annual_price, lot.daily_price, lot.amount
FROM lot
JOIN result.capacity_cost AS whole ON whole.run_id = lot.run_id AND whole.trading_date = lot.trading_date
WHERE whole.is_targeted_supplied = 0 OR whole.is_shared_supplied = 0;
