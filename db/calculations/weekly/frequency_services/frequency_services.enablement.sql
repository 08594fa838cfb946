-- Each enablement under its true service. A contingency column of the market schedule gives way to a row that names
-- its service outright.
-- Grain: a scope, a Dispatch Interval, a facility and a service.
CREATE OR ALTER VIEW frequency_services.enablement AS
WITH named AS (
    SELECT
        stated.run_id, stated.trading_date, stated.interval_number, stated.dispatch_interval, stated.facility,
        CAST(CASE
            WHEN stated.service NOT IN ('scheduled_raise', 'scheduled_lower') THEN stated.service
            WHEN stated.service = CASE WHEN judged.is_swapped = 1 THEN 'scheduled_lower' ELSE 'scheduled_raise' END
                THEN 'contingency_raise'
            ELSE 'contingency_lower'
        END AS varchar(40)) AS service,
        CASE WHEN stated.service IN ('scheduled_raise', 'scheduled_lower') THEN 1 ELSE 0 END AS is_from_schedule,
        stated.enablement, stated.performance_factor, stated.is_factor_stated, stated.enablement_minimum_mw,
        stated.minimum_offer_price, stated.sessm_payment, stated.sessm_refund
    FROM inputs.enablement AS stated
    LEFT JOIN ops.run_schedule_day AS judged
        ON judged.run_id = stated.run_id AND judged.trading_date = stated.trading_date
)
SELECT
    named.run_id, named.trading_date, named.interval_number, named.dispatch_interval, named.facility, named.service,
    named.is_from_schedule, named.enablement,
    CASE WHEN named.is_factor_stated = 1 OR named.performance_factor <> 1 THEN named.performance_factor END
        AS stated_factor,
    named.enablement_minimum_mw, named.minimum_offer_price, named.sessm_payment, named.sessm_refund
FROM named
LEFT JOIN inputs.enablement AS outright
    ON outright.run_id = named.run_id AND outright.trading_date = named.trading_date
    AND outright.dispatch_interval = named.dispatch_interval AND outright.facility = named.facility
    AND outright.service = named.service AND outright.service IN ('contingency_raise', 'contingency_lower')
WHERE named.is_from_schedule = 0 OR outright.run_id IS NULL;
