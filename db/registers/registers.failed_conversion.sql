-- Clause 6.3B.1B: each interval whose Standing STEM Submission was not converted, and the submission then standing.
-- is_in_force follows the setting stem_adjustment_from, because the commencement was left to the Gazette.
CREATE OR ALTER VIEW registers.failed_conversion AS
SELECT
    c.trading_date, c.interval_number, c.participant, c.maximum_supply_capability_mwh,
    (
        SELECT MAX(p.from_date)
        FROM market.standing_stem_pair AS p
        WHERE p.retired_load_id IS NULL AND p.participant = c.participant AND p.from_date <= c.trading_date
    ) AS standing_from_date,
    CASE WHEN c.trading_date >= CAST(COALESCE(loaded.value, d.default_value) AS date) THEN 1 ELSE 0 END AS is_in_force
FROM market.supply_capability AS c
JOIN rulebook.setting AS d ON d.setting = 'stem_adjustment_from'
LEFT JOIN market.setting AS loaded ON loaded.setting = 'stem_adjustment_from' AND loaded.retired_load_id IS NULL
WHERE c.retired_load_id IS NULL AND c.converted = 0;
