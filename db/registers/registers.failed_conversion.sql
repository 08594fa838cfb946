-- Clause 6.3B.1B: each interval whose Standing STEM Submission was not converted, and the submission then standing.
-- is_in_force follows the setting stem_adjustment_from, because the commencement was left to the Gazette.
-- Grain: an interval and a participant.
CREATE OR ALTER VIEW registers.failed_conversion AS
SELECT
    capability.trading_date, capability.interval_number, capability.participant,
    capability.maximum_supply_capability_mwh,
    (
        SELECT MAX(pair.from_date)
        FROM market.standing_stem_pair AS pair
        WHERE pair.retired_load_id IS NULL
            AND pair.participant = capability.participant
            AND pair.from_date <= capability.trading_date
    ) AS standing_from_date,
    CASE
        WHEN capability.trading_date >= CAST(COALESCE(loaded.value, built_in.default_value) AS date) THEN 1
        ELSE 0
    END AS is_in_force
FROM market.supply_capability AS capability
JOIN rulebook.setting AS built_in ON built_in.setting = 'stem_adjustment_from'
LEFT JOIN market.setting AS loaded
    ON loaded.setting = 'stem_adjustment_from'
    AND loaded.retired_load_id IS NULL
WHERE capability.retired_load_id IS NULL AND capability.converted = 0;
