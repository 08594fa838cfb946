-- What is known of those whose bill each week is. A null is a question that nothing loaded yet answers.
-- Grain: a week's preview.
CREATE OR ALTER VIEW cautions.billed_week AS
WITH registered AS (
    SELECT 'plant' AS holding, participant, from_date, to_date FROM market.facility WHERE retired_load_id IS NULL
    UNION
    SELECT 'plant', participant, NULL, NULL FROM market.facility_register WHERE retired_load_id IS NULL
    UNION
    SELECT 'load', participant, MIN(from_date), MAX(COALESCE(to_date, CAST('9999-12-31' AS date)))
    FROM market.meter
    WHERE retired_load_id IS NULL AND facility IS NULL
    GROUP BY participant
),
held AS (
    SELECT
        preview.run_id, preview.trading_period, billing.is_own_bill, registered.holding,
        CASE
            WHEN billing.is_own_bill = 0 THEN 1
            WHEN REPLACE(billing.listed_codes, CONCAT(',', registered.participant, ','), '') <> billing.listed_codes
                THEN 1
            ELSE 0
        END AS is_billed
    FROM ops.run_scope AS preview
    JOIN inputs.billing AS billing ON billing.run_id = preview.run_id
    LEFT JOIN registered
        ON COALESCE(registered.from_date, preview.to_date) <= preview.to_date
        AND COALESCE(registered.to_date, preview.from_date) >= preview.from_date
    WHERE preview.scope_type = 'preview'
)
SELECT
    run_id, trading_period, is_own_bill,
    MAX(CASE WHEN holding = 'plant' THEN is_billed END) AS has_plant,
    -- One that has plant need have no load.
    CASE
        WHEN MAX(CASE WHEN holding = 'load' THEN is_billed END) = 1 THEN 1
        WHEN MAX(CASE WHEN holding = 'plant' THEN is_billed END) = 1 THEN 0
    END AS has_load
FROM held
GROUP BY run_id, trading_period, is_own_bill;
