-- Those who need an IRCR: they have a load, or receive credits.
-- Grain: a scope, a day and a participant.
CREATE OR ALTER VIEW capacity.customer_day AS
SELECT run_id, trading_date, participant, MAX(has_load) AS has_load, MAX(1 - has_load) AS has_allocation
FROM (
    SELECT DISTINCT run_id, trading_date, participant, 1 AS has_load FROM inputs.meter_day WHERE measures <> 'facility'
    UNION ALL
    SELECT run_id, trading_date, participant, 0 FROM inputs.credit_allocation
) AS customer
GROUP BY run_id, trading_date, participant;
