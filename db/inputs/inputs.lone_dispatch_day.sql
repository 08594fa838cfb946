-- The days of one participant's own bill on which nobody else's facility has a dispatch target or a risk.
CREATE OR ALTER VIEW inputs.lone_dispatch_day AS
WITH dispatched AS (
    SELECT DISTINCT cleared.run_id, cleared.trading_date, holding.participant
    FROM inputs.dispatched_day AS cleared
    JOIN ops.run_facility AS holding
        ON holding.run_id = cleared.run_id AND holding.trading_date = cleared.trading_date
        AND holding.facility = cleared.facility
)
SELECT own.run_id, own.trading_date
FROM inputs.own_day AS own
LEFT JOIN dispatched AS other
    ON other.run_id = own.run_id AND other.trading_date = own.trading_date
    AND REPLACE(own.listed_codes, CONCAT(',', other.participant, ','), '') = own.listed_codes
WHERE other.run_id IS NULL;
