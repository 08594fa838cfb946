-- RoCoF bears none of a facility's uplift, unless no other service counts for it (inferred).
-- Grain: a run, a Dispatch Interval, a facility with an uplift, and a service that bears a part of it.
CREATE OR ALTER VIEW frequency_services.uplift_bearer_2024 AS
SELECT
    uplift.run_id, uplift.trading_date, uplift.dispatch_interval, uplift.facility, counting.service,
    uplift.amount AS uplift
FROM result.facility_fcess_uplift AS uplift
JOIN result.enablement_loss AS counting
    ON counting.run_id = uplift.run_id AND counting.trading_date = uplift.trading_date
    AND counting.dispatch_interval = uplift.dispatch_interval AND counting.facility = uplift.facility
WHERE counting.service <> 'rocof' OR uplift.counting_services = 1;
