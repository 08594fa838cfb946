-- Clauses 9.10.3J to 9.10.3O (sourced): every service that counts for a facility bears its uplift.
-- Grain: a run, a Dispatch Interval, a facility with an uplift, and a service that bears a part of it.
CREATE OR ALTER VIEW frequency_services.uplift_bearer_2023 AS
SELECT
    uplift.run_id, uplift.trading_date, uplift.dispatch_interval, uplift.facility, counting.service,
    uplift.amount AS uplift
FROM result.facility_fcess_uplift AS uplift
JOIN result.enablement_loss AS counting
    ON counting.run_id = uplift.run_id AND counting.trading_date = uplift.trading_date
    AND counting.dispatch_interval = uplift.dispatch_interval AND counting.facility = uplift.facility;
