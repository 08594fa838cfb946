-- The days of a partial bill that can do without IRCRs. Nobody in it receives credits, and either nobody has a load, or
-- the costs that a load bears could not be known anyway.
CREATE OR ALTER VIEW capacity.day_without_ircr AS
SELECT supplied.run_id, supplied.trading_date
FROM capacity.supplied_total AS supplied
JOIN inputs.billing AS billing ON billing.run_id = supplied.run_id
LEFT JOIN inputs.lone_credit_day AS lone ON lone.run_id = supplied.run_id AND lone.trading_date = supplied.trading_date
LEFT JOIN capacity.customer_day AS customer
    ON customer.run_id = supplied.run_id AND customer.trading_date = supplied.trading_date
    AND (billing.is_own_bill = 0
        OR REPLACE(billing.listed_codes, CONCAT(',', customer.participant, ','), '') <> billing.listed_codes)
WHERE billing.is_own_bill + billing.is_public_estimate > 0
GROUP BY supplied.run_id, supplied.trading_date
HAVING MAX(CASE
    WHEN customer.has_allocation = 1 THEN 1
    WHEN customer.has_load = 1 AND lone.run_id IS NULL THEN 1
    WHEN customer.has_load = 1 AND COALESCE(supplied.targeted_cost, supplied.shared_cost) IS NOT NULL THEN 1
    ELSE 0
END) = 0;
