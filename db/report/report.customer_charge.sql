-- What each customer's meters come to, by day and charge. Whose a meter is follows the current facts.
-- Grain: trading_date, participant, customer, charge
-- Part of: the star
CREATE OR ALTER VIEW report.customer_charge AS
SELECT
    split.trading_week, split.trading_date, split.participant,
    CAST(COALESCE(named.customer, split.part) AS nvarchar(400)) AS customer, split.charge,
    CAST(SUM(split.amount) AS decimal(24, 12)) AS amount,
    CAST(MAX(CAST(split.is_estimate AS int)) AS bit) AS is_estimate,
    CAST(MAX(CAST(split.has_serious_warnings AS int)) AS bit) AS has_serious_warnings
FROM report.charge_part AS split
LEFT JOIN market.meter AS named
    ON named.meter = split.part AND split.part_type = 'meter' AND named.retired_load_id IS NULL
    AND split.trading_date BETWEEN named.from_date AND COALESCE(named.to_date, split.trading_date)
WHERE split.part_type = 'meter'
GROUP BY split.trading_week, split.trading_date, split.participant, COALESCE(named.customer, split.part), split.charge;
