-- What clause 9.9.2 needs and lacks.
-- Grain: a run, a problem, its subject and, where it is dated, a stretch of one Trading Day.
CREATE OR ALTER VIEW availability.gap AS
WITH generator AS (
    SELECT
        run_id, trading_date, interval_number, applicable_mw,
        CASE WHEN sent_out_mwh IS NULL THEN facility END AS unread_facility
    FROM availability.applicable_capacity
),
interval_output AS (
    -- For each interval, a row for every generator with no reading, and one for all the others.
    SELECT
        run_id, trading_date, interval_number, unread_facility,
        MAX(applicable_mw) AS largest_mw,
        COUNT(unread_facility) OVER (PARTITION BY run_id, trading_date, interval_number) AS unread
    FROM generator
    GROUP BY run_id, trading_date, interval_number, unread_facility
)
SELECT
    slot.run_id,
    'prices' AS kind,
    'no price' AS problem,
    CAST(NULL AS nvarchar(64)) AS subject,
    slot.trading_date,
    slot.interval_number AS from_interval,
    slot.interval_number AS to_interval
FROM inputs.run_interval AS slot
LEFT JOIN inputs.price AS price
    ON price.run_id = slot.run_id
    AND price.trading_date = slot.trading_date AND price.interval_number = slot.interval_number
WHERE price.mcap IS NULL

UNION ALL
SELECT
    computed.run_id, 'generation',
    CASE
        WHEN interval_output.unread_facility IS NULL
            THEN 'no generator is large enough to bear a share, and no reserve-shares are supplied'
        ELSE 'no reading'
    END,
    interval_output.unread_facility, computed.trading_date, computed.interval_number, computed.interval_number
FROM availability.computed_interval AS computed
JOIN availability.parameter AS in_force ON in_force.run_id = computed.run_id
LEFT JOIN interval_output
    ON interval_output.run_id = computed.run_id
    AND interval_output.trading_date = computed.trading_date
    AND interval_output.interval_number = computed.interval_number
WHERE interval_output.run_id IS NULL
    OR interval_output.unread_facility IS NOT NULL
    OR (interval_output.largest_mw <= in_force.threshold_mw AND interval_output.unread = 0)

UNION ALL
SELECT
    generation.run_id, 'facilities', 'generated with no registration',
    generation.facility, generation.trading_date, 1, 48
FROM inputs.generation AS generation
JOIN availability.computed_interval AS computed
    ON computed.run_id = generation.run_id
    AND computed.trading_date = generation.trading_date AND computed.interval_number = generation.interval_number
LEFT JOIN inputs.facility_day AS held
    ON held.run_id = generation.run_id
    AND held.trading_date = generation.trading_date
    AND held.facility = generation.facility
WHERE generation.sent_out_mwh > 0 AND held.facility IS NULL
GROUP BY generation.run_id, generation.facility, generation.trading_date

UNION ALL
SELECT
    run_id, 'reserve-shares', 'blank reserve_share',
    participant, trading_date, interval_number, interval_number
FROM inputs.reserve_share
WHERE reserve_share IS NULL

UNION ALL
SELECT
    run_id, 'provider-reserve', 'blank spinning_reserve_mw',
    provider, trading_date, interval_number, interval_number
FROM inputs.provider_reserve
WHERE spinning_reserve_mw IS NULL

UNION ALL
SELECT
    run_id, 'provider-payments', 'blank payment',
    provider, NULL, NULL, NULL
FROM inputs.provider_payment
WHERE spinning_reserve_payment IS NULL OR load_following_payment IS NULL

UNION ALL
SELECT
    run_id, 'ancillary-parameters', 'blank margin, capacity or lfr_mw',
    trading_month, NULL, NULL, NULL
FROM inputs.ancillary_parameter
WHERE margin_peak + margin_off_peak + capacity_r_peak_mw + capacity_r_off_peak_mw + lfr_mw IS NULL;
