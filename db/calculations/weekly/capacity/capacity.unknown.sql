-- What one participant's credits and IRCR cannot tell of the market's capacity costs.
CREATE OR ALTER VIEW capacity.unknown AS
SELECT
    lone.run_id, CAST(NULL AS nvarchar(64)) AS participant, CAST(NULL AS varchar(40)) AS charge, lone.trading_date,
    unsound.lacking
FROM inputs.lone_credit_day AS lone
CROSS JOIN (VALUES ('targeted_cost'), ('shared_cost'), ('shortfall_mw'), ('ircr_mw'), ('ircr_ratios'))
    AS unsound (lacking)

-- The stand-in receives no credits, so its shortfall is far above the market's.
UNION ALL
SELECT whole.run_id, NULL, NULL, whole.trading_date, 'shortfall_mw'
FROM result.capacity_cost AS whole
JOIN inputs.own_day AS own ON own.run_id = whole.run_id AND own.trading_date = whole.trading_date
JOIN result.participant_capacity AS rest
    ON rest.run_id = whole.run_id AND rest.trading_date = whole.trading_date AND rest.participant = 'REST_OF_MARKET'
WHERE whole.is_targeted_supplied = 1 AND rest.ircr_mw > 0

-- A load bears both costs, though with no IRCR it has no amount of either.
UNION ALL
SELECT customer.run_id, customer.participant, borne.charge, customer.trading_date, 'ircr-amounts'
FROM capacity.customer_day AS customer
JOIN inputs.own_day AS own ON own.run_id = customer.run_id AND own.trading_date = customer.trading_date
JOIN result.capacity_cost AS whole ON whole.run_id = customer.run_id AND whole.trading_date = customer.trading_date
CROSS JOIN (VALUES ('targeted_capacity_cost'), ('shared_capacity_cost')) AS borne (charge)
LEFT JOIN result.participant_capacity AS required
    ON required.run_id = customer.run_id AND required.trading_date = customer.trading_date
    AND required.participant = customer.participant
WHERE customer.has_load = 1 AND required.run_id IS NULL;
