-- The days on which the stand-in would have an IRCR, and a total that it enters was computed.
CREATE OR ALTER VIEW capacity.movable_day AS
SELECT whole.run_id, whole.trading_date
FROM result.capacity_cost AS whole
JOIN capacity.unloaded_ircr AS rest ON rest.run_id = whole.run_id AND rest.trading_date = whole.trading_date
WHERE whole.is_targeted_supplied = 0 OR whole.is_shared_supplied = 0
    OR whole.is_uncovered_supplied = 0 OR whole.is_ircr_supplied = 0;
