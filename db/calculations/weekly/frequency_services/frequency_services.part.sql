-- Each payment is the facility's own.
CREATE OR ALTER VIEW frequency_services.part AS
SELECT run_id, participant, charge, trading_date, 'facility' AS part_type, facility AS part, amount
FROM frequency_services.charged_payment
UNION ALL
SELECT run_id, participant, 'fcess_uplift_payment', trading_date, 'facility', facility, amount
FROM result.facility_fcess_uplift;
