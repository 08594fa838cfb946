-- Clause 4.28.1 (sourced): the operator has bought each Kept at its Daily, and each Excess at its ExcessPrice.
-- Grain: a run, a day, and a facility or a participant.
CREATE OR ALTER VIEW capacity.lot AS
SELECT
    run_id, trading_date, facility AS seller, 0 AS is_excess, kept_mw AS bought_mw, daily_price, amount,
    capacity_credits_mw AS credits_mw,
    CAST(0 AS decimal(20, 12)) AS covered_mw
FROM result.facility_capacity

UNION ALL
SELECT run_id, trading_date, participant, 1, excess_mw, excess_price, amount, 0, received_mw - excess_mw
FROM result.participant_capacity;
