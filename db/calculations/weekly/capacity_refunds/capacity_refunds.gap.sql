-- What clause 4.26 needs and lacks.
CREATE OR ALTER VIEW capacity_refunds.gap AS
WITH credited AS (
    -- Other participants' plant is needed only for totals, which a lone day cannot give.
    SELECT
        held.run_id, held.trading_date, held.facility, held.participant, held.facility_type, held.storage_credits_mw
    FROM capacity_refunds.held_credit AS held
    LEFT JOIN ops.run_lone_day AS lone ON lone.run_id = held.run_id AND lone.trading_date = held.trading_date
    WHERE held.capacity_credits_mw > 0
        AND (lone.run_id IS NULL OR REPLACE(lone.listed_codes, CONCAT(',', held.participant, ','),
            '') <> lone.listed_codes)
),
blank AS (
    SELECT
        run_id, trading_date, CAST(1 AS smallint) AS from_interval, CAST(48 AS smallint) AS to_interval, facility,
        CASE WHEN is_change = 1 THEN 'credit-changes' ELSE 'capacity-credits' END AS kind, 'blank credits' AS problem
    FROM inputs.daily_credit
    WHERE span IN ('floor_window', 'capacity_year') AND capacity_credits_mw IS NULL
    UNION ALL
    SELECT run_id, trading_date, interval_number, interval_number, facility, 'outages', 'blank outage_mw'
    FROM lookback.outage
    WHERE outage_mw IS NULL
        AND ((span = 'floor_window' AND outage_type = 'forced')
            OR (span = 'period' AND outage_type IN ('planned', 'refund_payable_planned', 'stem_planned')))
    UNION ALL
    SELECT run_id, trading_date, interval_number, interval_number, facility, 'obligations', 'blank rcoq_mw'
    FROM inputs.obligation
    WHERE rcoq_mw IS NULL
    UNION ALL
    SELECT run_id, trading_date, interval_number, interval_number, facility, 'capacity-shortfalls', 'blank shortfall_mw'
    FROM inputs.capacity_shortfall
    WHERE shortfall_mw IS NULL
),
credited_facility AS (
    SELECT DISTINCT run_id, facility FROM credited
)
SELECT run_id, kind, problem, subject, trading_date, from_interval, to_interval FROM inputs.credit_gap

UNION ALL
SELECT
    blank.run_id, blank.kind, blank.problem, blank.facility, blank.trading_date, blank.from_interval, blank.to_interval
FROM blank
JOIN credited_facility ON credited_facility.run_id = blank.run_id AND credited_facility.facility = blank.facility

UNION ALL
SELECT
    credited.run_id, 'storage-obligations', 'storage credits, but no storage obligation intervals', credited.facility,
    credited.trading_date, 1, 48
FROM credited
LEFT JOIN capacity_refunds.storage_day AS obliged
    ON obliged.run_id = credited.run_id AND obliged.trading_date = credited.trading_date
WHERE credited.storage_credits_mw > 0 AND obliged.run_id IS NULL

UNION ALL
SELECT
    owed.run_id, 'programme-intervals', 'an obligation, but no relevant demand, minimum load or load', owed.facility,
    owed.trading_date, owed.interval_number, owed.interval_number
FROM credited
JOIN capacity_refunds.stated_obligation AS owed
    ON owed.run_id = credited.run_id AND owed.trading_date = credited.trading_date
    AND owed.facility = credited.facility
LEFT JOIN inputs.programme_interval AS programme
    ON programme.run_id = owed.run_id AND programme.trading_date = owed.trading_date
    AND programme.interval_number = owed.interval_number AND programme.facility = owed.facility
LEFT JOIN ops.run_setting AS billed ON billed.run_id = owed.run_id AND billed.setting = 'participants'
WHERE credited.facility_type = 'demand_side_programme' AND owed.rcoq_mw > 0
    -- The operator publishes the obligations of others' programmes, but not their loads.
    AND (owed.is_published = 0 OR COALESCE(billed.setting_value, '*') = '*'
        OR REPLACE(CONCAT(',', billed.setting_value, ','), CONCAT(',', credited.participant, ','), '')
            <> CONCAT(',', billed.setting_value, ','))
    AND programme.relevant_demand_mw + programme.minimum_load_mw + programme.load_mwh IS NULL

UNION ALL
SELECT
    run_id, 'stem-obligations', 'blank required_mw or offered_mw', participant, trading_date,
    interval_number, interval_number
FROM inputs.stem_obligation
WHERE required_mw IS NULL OR offered_mw IS NULL

UNION ALL
SELECT run_id, 'opening-refunds', 'blank refunded', code, NULL, NULL, NULL
FROM inputs.opening_refund
WHERE refunded IS NULL;
