-- How far the payment moves with the price, and the cost with the share.
CREATE OR ALTER VIEW energy_uplift.sensitivity AS
SELECT
    run_id, trading_date, interval_number, participant, 'energy_uplift_payment' AS charge,
    'MARKET' AS subject, 'reference_price' AS figure, -dispatch_mwh AS dollars_a_unit
FROM result.facility_uplift
WHERE amount > 0 AND uplift_price IS NULL

UNION ALL
SELECT
    run_id, trading_date, interval_number, participant, 'energy_uplift_cost',
    participant, 'consumption_share', -cost_to_share
FROM result.uplift_cost;
