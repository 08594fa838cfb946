-- The days on which RoCoF bore a part of an uplift beside another service.
CREATE OR ALTER VIEW frequency_services.rocof_uplift_day AS
SELECT DISTINCT uplift.run_id, uplift.trading_date
FROM result.facility_fcess_uplift AS uplift
JOIN result.enablement_loss AS counting
    ON counting.run_id = uplift.run_id AND counting.trading_date = uplift.trading_date
    AND counting.dispatch_interval = uplift.dispatch_interval AND counting.facility = uplift.facility
WHERE counting.service = 'rocof' AND uplift.counting_services > 1 AND uplift.amount <> 0;
