-- Uplift is the facility's own.
CREATE OR ALTER VIEW energy_uplift.part AS
SELECT
    run_id, participant, 'energy_uplift_payment' AS charge, trading_date, 'facility' AS part_type, facility AS part,
    amount
FROM result.facility_uplift;
