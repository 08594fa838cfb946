-- A Performance Factor is as stated with the enablement, or else as the operator published it, or else 1.
-- Grain: a scope, a Dispatch Interval, a facility and a service. The participant is null if it has no registration.
CREATE OR ALTER VIEW frequency_services.priced_enablement AS
SELECT
    enabled_row.run_id, enabled_row.trading_date, enabled_row.interval_number, enabled_row.dispatch_interval,
    enabled_row.facility, holding.participant, enabled_row.service, price.clearing_price, enabled_row.enablement,
    enabled_row.sessm_payment, enabled_row.sessm_refund, enabled_row.is_from_schedule,
    CAST(COALESCE(enabled_row.stated_factor, published.performance_factor, 1) AS decimal(9, 6)) AS performance_factor,
    CASE WHEN COALESCE(enabled_row.stated_factor, published.performance_factor) IS NULL THEN 1 ELSE 0 END
        AS is_factor_assumed
FROM frequency_services.enablement AS enabled_row
LEFT JOIN inputs.performance_factor AS published
    ON published.run_id = enabled_row.run_id AND published.trading_date = enabled_row.trading_date
    AND published.dispatch_interval = enabled_row.dispatch_interval AND published.facility = enabled_row.facility
    AND published.service = enabled_row.service
LEFT JOIN ops.run_facility AS holding
    ON holding.run_id = enabled_row.run_id AND holding.trading_date = enabled_row.trading_date
    AND holding.facility = enabled_row.facility
LEFT JOIN inputs.dispatch_price AS price
    ON price.run_id = enabled_row.run_id AND price.trading_date = enabled_row.trading_date
    AND price.dispatch_interval = enabled_row.dispatch_interval AND price.service = enabled_row.service;
