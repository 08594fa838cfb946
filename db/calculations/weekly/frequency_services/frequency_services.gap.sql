-- What clauses 9.10.3A to 9.10.24 need and lack.
CREATE OR ALTER VIEW frequency_services.gap AS
WITH piece AS (
    SELECT
        run_id, trading_date, interval_number,
        CASE
            WHEN enablement IS NULL THEN 'enablements'
            WHEN participant IS NULL THEN 'facilities'
            ELSE 'dispatch-prices'
        END AS kind,
        CASE
            WHEN enablement IS NULL THEN 'blank enablement'
            WHEN participant IS NULL THEN 'an enablement with no registration'
            ELSE 'no price'
        END AS problem,
        CASE WHEN enablement IS NULL OR participant IS NULL THEN facility ELSE service END AS subject
    FROM frequency_services.priced_enablement
    WHERE enablement IS NULL
        OR (participant IS NULL AND (enablement <> 0 OR sessm_payment <> 0 OR sessm_refund <> 0))
        OR (enablement <> 0 AND clearing_price IS NULL)

    UNION
    SELECT untold.run_id, untold.trading_date, untold.interval_number, untold.kind, untold.problem, untold.subject
    FROM inputs.mispricing_gap AS untold
    JOIN inputs.enablement AS enabled_row
        ON enabled_row.run_id = untold.run_id AND enabled_row.trading_date = untold.trading_date
        AND enabled_row.dispatch_interval = untold.dispatch_interval AND enabled_row.facility = untold.facility
    WHERE enabled_row.enablement > 0

    UNION
    SELECT
        counting.run_id, counting.trading_date, counting.interval_number,
        CASE WHEN counting.loss_factor IS NULL THEN 'loss-factors' ELSE 'dispatch-prices' END,
        CASE WHEN counting.loss_factor IS NULL THEN 'no Loss Factor' ELSE 'no price' END,
        CASE WHEN counting.loss_factor IS NULL THEN counting.facility ELSE 'energy' END
    FROM frequency_services.counting_service AS counting
    JOIN frequency_services.offer_loss AS offered
        ON offered.run_id = counting.run_id AND offered.trading_date = counting.trading_date
        AND offered.dispatch_interval = counting.dispatch_interval AND offered.facility = counting.facility
        AND offered.service = counting.service
    WHERE offered.loss_an_hour IS NULL

    UNION
    SELECT
        supplied.run_id, supplied.trading_date, supplied.interval_number, 'fcess-uplifts',
        CASE
            WHEN supplied.fcess_uplift IS NULL THEN 'blank fcess_uplift'
            WHEN shared.run_id IS NOT NULL THEN 'an uplift with no registration'
            ELSE 'no service counts towards this uplift: load its enablements, and check that it is not mispriced'
        END,
        supplied.facility
    FROM inputs.fcess_uplift AS supplied
    LEFT JOIN frequency_services.counting_service AS counting
        ON counting.run_id = supplied.run_id AND counting.trading_date = supplied.trading_date
        AND counting.dispatch_interval = supplied.dispatch_interval AND counting.facility = supplied.facility
    LEFT JOIN frequency_services.shared_uplift AS shared
        ON shared.run_id = supplied.run_id AND shared.trading_date = supplied.trading_date
        AND shared.dispatch_interval = supplied.dispatch_interval AND shared.facility = supplied.facility
    WHERE supplied.fcess_uplift IS NULL
        OR (supplied.fcess_uplift <> 0 AND counting.run_id IS NULL AND shared.participant IS NULL)

    UNION
    SELECT run_id, trading_date, interval_number, 'service-costs', 'blank service_cost', service
    FROM inputs.service_cost
    WHERE service_cost IS NULL
)
SELECT run_id, kind, problem, subject, trading_date, interval_number AS from_interval, interval_number AS to_interval
FROM piece;
