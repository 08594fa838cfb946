-- The Operational System Load Estimate: generators' loss-adjusted sent-out energy (clause 6.14.4(a)).
-- Grain: trading_date, interval_number
CREATE OR ALTER VIEW report.system_load AS
SELECT
    generation.trading_date, generation.interval_number,
    CAST(
        SUM(CAST(COALESCE(factor.loss_factor, 1) AS decimal(7, 6)) * generation.sent_out_mwh) AS decimal(24, 12)
    ) AS load_estimate_mwh,
    CAST(COUNT(*) - COUNT(factor.loss_factor) AS int) AS generators_without_loss_factor
FROM report.fact_generation AS generation
LEFT JOIN market.loss_factor AS factor
    ON factor.retired_load_id IS NULL
    AND factor.facility = generation.facility
    AND factor.from_date <= generation.trading_date
    AND COALESCE(factor.to_date, CAST('9999-12-31' AS date)) >= generation.trading_date
-- A facility with no registration is in a generation file, and so is taken for a generator.
WHERE generation.facility_type IS NULL
    OR generation.facility_type IN (SELECT facility_type FROM rulebook.facility_type WHERE is_generator = 1)
GROUP BY generation.trading_date, generation.interval_number;
