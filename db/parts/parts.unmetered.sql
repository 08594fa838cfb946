-- What goes by a measure that no schedule has: the participant's own, and the RoCoF minimum of loads that are taken
-- together, of which some may be exempt.
CREATE OR ALTER VIEW parts.unmetered AS
SELECT
    rated.run_id, rated.participant, rated.charge, rated.trading_date,
    CASE WHEN rated.measure = 'participant' THEN 'participant' ELSE 'loads' END AS part_type,
    CASE WHEN rated.measure = 'participant' THEN rated.participant ELSE 'LOADS' END AS part,
    CAST(CAST(rated.rate AS decimal(19, 10)) * CAST(COALESCE(own.rocof_load_mwh, 1) AS decimal(18, 11))
        AS decimal(24, 12)) AS amount
FROM parts.rate AS rated
JOIN inputs.billing AS billing ON billing.run_id = rated.run_id
LEFT JOIN result.rocof_share AS own
    ON own.run_id = rated.run_id AND own.trading_date = rated.trading_date
    AND own.interval_number = rated.interval_number AND own.participant = rated.participant
    AND rated.measure = 'rocof_load'
WHERE rated.measure = 'participant' OR (rated.measure = 'rocof_load'
    AND REPLACE(billing.listed_codes, CONCAT(',', rated.participant, ','), '') = billing.listed_codes);
