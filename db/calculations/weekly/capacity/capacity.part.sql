-- Credits are paid to their facility. Over-allocation and the daily payments name none.
CREATE OR ALTER VIEW capacity.part AS
SELECT
    run_id, participant, 'capacity_payment' AS charge, trading_date, 'facility' AS part_type, facility AS part, amount
FROM result.facility_capacity
UNION ALL
SELECT run_id, participant, 'over_allocation_payment', trading_date, 'participant', participant, amount
FROM result.participant_capacity
WHERE excess_mw > 0
UNION ALL
SELECT run_id, participant, charge, trading_date, 'participant', participant, amount
FROM result.capacity_charge
WHERE charge NOT IN ('targeted_capacity_cost', 'shared_capacity_cost');
