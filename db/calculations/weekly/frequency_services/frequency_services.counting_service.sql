-- Clauses 9.10.3C to 9.10.3I (sourced): a service counts towards a facility's FCESS uplift when the facility is
-- scheduled or semi-scheduled, is enabled for it, and is not mispriced.
-- Grain: a scope, a Dispatch Interval, a facility and a service that counts.
CREATE OR ALTER VIEW frequency_services.counting_service AS
SELECT
    enabled_row.run_id, enabled_row.trading_date, enabled_row.interval_number, enabled_row.dispatch_interval,
    enabled_row.facility, holding.participant, enabled_row.service, holding.loss_factor,
    enabled_row.enablement_minimum_mw, enabled_row.minimum_offer_price,
    energy.clearing_price AS energy_price
FROM frequency_services.enablement AS enabled_row
JOIN ops.run_facility AS holding
    ON holding.run_id = enabled_row.run_id AND holding.trading_date = enabled_row.trading_date
    AND holding.facility = enabled_row.facility
LEFT JOIN inputs.mispricing AS tested
    ON tested.run_id = enabled_row.run_id AND tested.trading_date = enabled_row.trading_date
    AND tested.dispatch_interval = enabled_row.dispatch_interval AND tested.facility = enabled_row.facility
LEFT JOIN inputs.dispatch_price AS energy
    ON energy.run_id = enabled_row.run_id AND energy.trading_date = enabled_row.trading_date
    AND energy.dispatch_interval = enabled_row.dispatch_interval AND energy.service = 'energy'
WHERE holding.is_dispatched = 1 AND enabled_row.enablement > 0 AND COALESCE(tested.is_mispriced, 0) = 0;
