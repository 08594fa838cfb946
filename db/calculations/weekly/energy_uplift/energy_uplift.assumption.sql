-- The operator's public schedule has no offers, and without them no facility is ever mispriced.
CREATE OR ALTER VIEW energy_uplift.assumption AS
SELECT
    cleared.run_id, given.charge, 'uplift-prices' AS kind,
    'none is loaded, nor any marginal_offer_price in dispatch-targets, so no energy uplift is computed' AS problem
FROM inputs.dispatch_target AS cleared
CROSS JOIN (VALUES ('energy_uplift_payment'), ('energy_uplift_cost')) AS given (charge)
LEFT JOIN (SELECT DISTINCT run_id FROM inputs.market_total WHERE interval_total = 'energy_uplift') AS supplied
    ON supplied.run_id = cleared.run_id
LEFT JOIN (SELECT DISTINCT run_id FROM inputs.uplift_price) AS published ON published.run_id = cleared.run_id
WHERE (given.charge = 'energy_uplift_payment' OR supplied.run_id IS NULL) AND published.run_id IS NULL
GROUP BY cleared.run_id, given.charge
HAVING COUNT(cleared.marginal_offer_price) = 0;
