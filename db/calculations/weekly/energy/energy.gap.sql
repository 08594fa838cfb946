-- What clause 9.9.4 needs and lacks. Only those whose bill is wanted need contract positions.
CREATE OR ALTER VIEW energy.gap AS
WITH metered_party AS (
    SELECT run_id, trading_date, participant FROM ops.run_facility WHERE is_metered = 1
    UNION
    SELECT run_id, trading_date, participant FROM inputs.meter_day WHERE measures <> 'facility'
),
positioned AS (
    SELECT party.run_id, party.participant, party.trading_date, slot.interval_number, 0 AS is_stated
    FROM metered_party AS party
    CROSS JOIN calendar.trading_interval AS slot
    UNION ALL
    SELECT run_id, participant, trading_date, interval_number, CASE WHEN bilateral_mwh IS NULL THEN 0 ELSE 1 END
    FROM energy.position
),
unstated AS (
    SELECT run_id, participant, trading_date, interval_number
    FROM positioned
    GROUP BY run_id, participant, trading_date, interval_number
    HAVING MAX(is_stated) = 0
)
SELECT
    unstated.run_id,
    'contract-positions' AS kind,
    'no contract position' AS problem,
    unstated.participant AS subject,
    unstated.trading_date,
    unstated.interval_number AS from_interval,
    unstated.interval_number AS to_interval
FROM unstated
JOIN inputs.billing AS billing ON billing.run_id = unstated.run_id
WHERE billing.is_public_estimate = 0
    AND (billing.is_own_bill = 0
        OR REPLACE(billing.listed_codes, CONCAT(',', unstated.participant, ','), '') <> billing.listed_codes)

UNION ALL
SELECT
    run_id, 'reference-prices', 'no Reference Trading Price, and not all six dispatch-prices of energy', NULL,
    trading_date, interval_number, interval_number
FROM inputs.reference_trading_price
WHERE reference_price IS NULL;
