-- The days of one participant's own bill on which nobody else's facility has Capacity Credits.
CREATE OR ALTER VIEW inputs.lone_credit_day AS
SELECT own.run_id, own.trading_date
FROM inputs.own_day AS own
LEFT JOIN inputs.held_credit AS other
    ON other.run_id = own.run_id AND other.trading_date = own.trading_date AND other.capacity_credits_mw > 0
    AND REPLACE(own.listed_codes, CONCAT(',', other.participant, ','), '') = own.listed_codes
WHERE other.run_id IS NULL;
