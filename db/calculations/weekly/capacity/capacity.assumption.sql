-- A facility's allocations are scaled down together where they add to more than its credits, so others' matter too.
CREATE OR ALTER VIEW capacity.assumption AS
SELECT
    offered.run_id, moved.charge, 'credit-allocations' AS kind,
    'none to anybody else is loaded, so no facility is taken to have allocated more than it holds' AS problem
FROM inputs.credit_allocation AS offered
JOIN inputs.billing AS billing ON billing.run_id = offered.run_id AND billing.is_own_bill = 1
CROSS JOIN (VALUES ('targeted_capacity_cost'), ('over_allocation_payment')) AS moved (charge)
GROUP BY offered.run_id, moved.charge
HAVING MAX(CASE
    WHEN REPLACE(billing.listed_codes, CONCAT(',', offered.participant, ','), '') = billing.listed_codes THEN 1
    ELSE 0
END) = 0;
