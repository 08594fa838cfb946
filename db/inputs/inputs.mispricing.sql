-- Clause 9.9.9 (sourced): a metered facility is mispriced when it cleared above 0 MW behind a constraint, at an offer
-- above the energy price, and nothing else held it there. Where no offer is loaded, the operator's own trigger and
-- uplift price stand, if they are.
-- Grain: a scope, a Dispatch Interval, and a metered facility with a congestion rental or that trigger.
CREATE OR ALTER VIEW inputs.mispricing AS
WITH piece AS (
    SELECT
        run_id, trading_date, interval_number, dispatch_interval, facility, cleared_mw, marginal_offer_price,
        CASE WHEN congestion_rental > 0 THEN 1 ELSE 0 END AS has_rental,
        CAST(held AS int) AS held,
        CAST(NULL AS int) AS published_trigger,
        CAST(NULL AS decimal(12, 6)) AS uplift_price
    FROM inputs.dispatch_target
    WHERE congestion_rental > 0 OR marginal_offer_price IS NOT NULL
    UNION ALL
    SELECT
        run_id, trading_date, interval_number, dispatch_interval, facility, NULL, NULL, 0, 0, CAST(mispriced AS int),
        uplift_price
    FROM inputs.uplift_price
),
stated AS (
    SELECT
        run_id, trading_date, interval_number, dispatch_interval, facility,
        MAX(cleared_mw) AS cleared_mw,
        MAX(marginal_offer_price) AS marginal_offer_price,
        MAX(has_rental) AS has_rental,
        MAX(held) AS held,
        CASE WHEN MAX(marginal_offer_price) IS NULL THEN MAX(published_trigger) END AS published_trigger,
        CASE WHEN MAX(marginal_offer_price) IS NULL THEN MAX(uplift_price) END AS uplift_price
    FROM piece
    GROUP BY run_id, trading_date, interval_number, dispatch_interval, facility
)
SELECT
    stated.run_id, stated.trading_date, stated.interval_number, stated.dispatch_interval, stated.facility,
    holding.participant, stated.marginal_offer_price, stated.uplift_price,
    energy.clearing_price AS energy_price,
    CASE
        WHEN stated.published_trigger = 1 THEN 1
        WHEN stated.cleared_mw > 0 AND stated.marginal_offer_price > energy.clearing_price AND stated.held = 0 THEN 1
        ELSE 0
    END AS is_mispriced,
    CASE
        WHEN stated.published_trigger = 1 THEN CASE WHEN stated.uplift_price IS NULL THEN 'uplift-prices' END
        WHEN stated.cleared_mw IS NULL OR stated.marginal_offer_price IS NULL THEN 'dispatch-targets'
        WHEN stated.cleared_mw > 0 AND stated.held = 0 AND energy.clearing_price IS NULL THEN 'dispatch-prices'
    END AS missing_kind
FROM stated
JOIN ops.run_facility AS holding
    ON holding.run_id = stated.run_id AND holding.trading_date = stated.trading_date
    AND holding.facility = stated.facility
LEFT JOIN inputs.dispatch_price AS energy
    ON energy.run_id = stated.run_id AND energy.trading_date = stated.trading_date
    AND energy.dispatch_interval = stated.dispatch_interval AND energy.service = 'energy'
WHERE COALESCE(stated.published_trigger, stated.has_rental) = 1 AND holding.is_metered = 1;
