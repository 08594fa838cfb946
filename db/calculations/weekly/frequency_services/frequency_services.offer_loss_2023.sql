-- Clauses 9.10.3C to 9.10.3G (sourced):
--   Loss(f,s,D) = max(0, Loss Factor x max(0, enablement minimum) x (offer at that minimum - energy price) / 12)
-- There is none where there is no such offer, or where the uplift was supplied.
-- Grain: a scope, a Dispatch Interval, a facility and a service. The Loss is for an hour, and null if it lacks an
-- input.
CREATE OR ALTER VIEW frequency_services.offer_loss_2023 AS
SELECT
    offer.run_id, offer.trading_date, offer.dispatch_interval, offer.facility, offer.service,
    holding.loss_factor * GREATEST(offer.enablement_minimum_mw, 0) * (offer.minimum_offer_price - energy.clearing_price)
        AS loss_an_hour
FROM inputs.enablement AS offer
JOIN ops.run_facility AS holding
    ON holding.run_id = offer.run_id AND holding.trading_date = offer.trading_date AND holding.facility = offer.facility
LEFT JOIN inputs.dispatch_price AS energy
    ON energy.run_id = offer.run_id AND energy.trading_date = offer.trading_date
    AND energy.dispatch_interval = offer.dispatch_interval AND energy.service = 'energy'
LEFT JOIN inputs.fcess_uplift AS supplied
    ON supplied.run_id = offer.run_id AND supplied.trading_date = offer.trading_date
    AND supplied.dispatch_interval = offer.dispatch_interval AND supplied.facility = offer.facility
WHERE offer.minimum_offer_price IS NOT NULL AND supplied.run_id IS NULL;
