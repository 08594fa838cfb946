-- The capacity costs that rest on too little of the market, and the lines of a customer whose load is missing.
CREATE OR ALTER VIEW capacity.alarm AS
WITH doubted_ircr AS (
    SELECT
        own.run_id, own.participant, own.participant AS subject,
        'One participant has nearly all of the IRCRs. Check that the rest of the market is loaded' AS warning
    FROM result.participant_capacity AS own
    JOIN result.capacity_cost AS whole ON whole.run_id = own.run_id AND whole.trading_date = own.trading_date
    CROSS JOIN cautions.threshold AS threshold
    WHERE own.ircr_mw > 0 AND own.ircr_mw >= threshold.nearly_all * whole.total_ircr_mw
        AND own.participant <> 'REST_OF_MARKET'

    UNION
    SELECT
        whole.run_id, NULL, day_row.trading_month,
        'The IRCRs that are loaded are under half of the Reserve Capacity Requirement'
    FROM result.capacity_cost AS whole
    JOIN result.acquired_capacity AS acquired
        ON acquired.run_id = whole.run_id AND acquired.trading_date = whole.trading_date
    JOIN calendar.trading_day AS day_row ON day_row.trading_date = whole.trading_date
    JOIN inputs.billing AS billing ON billing.run_id = whole.run_id
    CROSS JOIN cautions.threshold AS threshold
    WHERE billing.is_own_bill = 0 AND whole.is_ircr_supplied = 0
        AND whole.total_ircr_mw < threshold.far_short * acquired.requirement_mw

    UNION
    SELECT origin.run_id, warned.participant, warned.subject, warned.warning
    FROM ops.run_source AS origin
    JOIN ops.line_warning AS warned ON warned.run_id = origin.source_run_id AND warned.charge = 'ircr'
    WHERE origin.calculation = 'capacity'
),
unloaded AS (
    SELECT run_id, participant FROM result.participant_capacity WHERE ircr_mw > 0 AND participant <> 'REST_OF_MARKET'
    EXCEPT
    SELECT run_id, participant FROM inputs.meter_period WHERE facility IS NULL
)
SELECT doubted.run_id, doubted.participant, lineage.charge, doubted.warning, doubted.subject
FROM doubted_ircr AS doubted
JOIN rulebook.line_read AS lineage ON lineage.kind = 'ircr-amounts'

UNION ALL
SELECT DISTINCT
    unloaded.run_id, unloaded.participant, lineage.charge, 'A participant has an IRCR, but no load. Load its meters',
    unloaded.participant
FROM unloaded
JOIN rulebook.line_read AS lineage ON lineage.kind IN ('ircr-amounts', 'meter-readings')

UNION ALL
SELECT DISTINCT scant.run_id, NULL, borne.charge, scant.warning, scant.subject
FROM inputs.scant_credit_day AS scant
JOIN result.capacity_cost AS whole ON whole.run_id = scant.run_id AND whole.trading_date = scant.trading_date
CROSS JOIN (VALUES ('targeted_capacity_cost'), ('shared_capacity_cost')) AS borne (charge)
WHERE (borne.charge = 'targeted_capacity_cost' AND whole.is_targeted_supplied = 0)
    OR (borne.charge = 'shared_capacity_cost' AND whole.is_shared_supplied = 0)
UNION ALL
SELECT DISTINCT
    priced.run_id, NULL, lineage.charge,
    'This year has a transitional price, but no credits of 2020-21 are loaded to say who is paid it',
    CAST(priced.capacity_year AS nvarchar(64))
FROM inputs.transitional_year AS priced
JOIN rulebook.line_read AS lineage ON lineage.kind = 'capacity-prices' OR RIGHT(lineage.charge, 13) = 'capacity_cost'
LEFT JOIN lookback.capacity_credit AS credited ON credited.run_id = priced.run_id AND credited.capacity_year = 2020
WHERE credited.run_id IS NULL;
