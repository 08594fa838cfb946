-- What clause 6.3B.1B makes of each interval's Standing STEM Submission that failed conversion.
-- Grain: trading_date, interval_number, participant
CREATE OR ALTER VIEW report.stem_submission AS
WITH totalled AS (
    SELECT
        failed.trading_date, failed.interval_number, failed.participant, failed.maximum_supply_capability_mwh,
        CAST(SUM(adjusted.standing_mwh) AS decimal(16, 6)) AS standing_mwh,
        CAST(SUM(adjusted.adjusted_mwh) AS decimal(16, 6)) AS adjusted_mwh,
        CAST(SUM(CASE WHEN adjusted.outcome IN ('kept', 'reduced') THEN 1 ELSE 0 END) AS int) AS pairs,
        CASE
            WHEN failed.is_in_force = 0 THEN 'not_in_force'
            WHEN SUM(adjusted.adjusted_mwh) IS NULL THEN 'unknown'
            WHEN SUM(adjusted.adjusted_mwh) < SUM(adjusted.standing_mwh) THEN 'adjusted'
            ELSE 'valid'
        END AS outcome
    FROM registers.failed_conversion AS failed
    LEFT JOIN report.stem_adjustment AS adjusted
        ON adjusted.trading_date = failed.trading_date AND adjusted.interval_number = failed.interval_number
        AND adjusted.participant = failed.participant
    GROUP BY
        failed.trading_date, failed.interval_number, failed.participant,
        failed.maximum_supply_capability_mwh, failed.is_in_force
)
SELECT
    trading_date, interval_number, participant, maximum_supply_capability_mwh, standing_mwh, adjusted_mwh, pairs,
    CAST(outcome AS varchar(20)) AS outcome,
    CAST(CASE WHEN pairs > 30 THEN '6.3B.1B(d)' ELSE '6.3B.1B(a)' END AS varchar(40)) AS clause,
    CAST(CONCAT(
        CASE outcome
            WHEN 'not_in_force' THEN 'The clause had not commenced, so the submission stays unconverted.'
            WHEN 'unknown' THEN 'No standing pairs, or no Maximum Supply Capability, are loaded for this interval.'
            WHEN 'adjusted' THEN 'The dearest pairs were cut until the total equalled the Maximum Supply Capability.'
            ELSE 'The pairs are within the Maximum Supply Capability.'
        END,
        CASE WHEN pairs > 30 THEN ' It has more than the 30 pairs of clause 6.6.4 (assumed), which is disregarded.' END
    ) AS varchar(400)) AS reason
FROM totalled;
