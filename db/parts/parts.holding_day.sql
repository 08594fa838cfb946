-- The published amounts and measures of each part, beside the customer of each meter. A measure's row has no charge.
CREATE OR ALTER VIEW parts.holding_day AS
WITH side AS (
    SELECT
        trading_date, participant, part_type, part, charge, amount, CAST(NULL AS decimal(20, 11)) AS metered_mwh,
        CAST(NULL AS decimal(12, 6)) AS capacity_credits_mw, CAST(is_estimate AS int) AS is_estimate,
        CAST(has_serious_warnings AS int) AS has_serious_warnings
    FROM report.charge_part
    UNION ALL
    SELECT trading_date, participant, part_type, part, NULL, NULL, metered_mwh, capacity_credits_mw, 0, 0
    FROM report.part_energy
)
SELECT
    side.trading_date, side.participant, side.part_type, side.part, side.charge, side.amount, side.metered_mwh,
    side.capacity_credits_mw, side.is_estimate, side.has_serious_warnings,
    CASE WHEN side.part_type = 'meter' THEN COALESCE(named.customer, side.part) END AS customer
FROM side
LEFT JOIN market.meter AS named
    ON named.meter = side.part AND side.part_type = 'meter' AND named.retired_load_id IS NULL
    AND side.trading_date BETWEEN named.from_date AND COALESCE(named.to_date, side.trading_date);
