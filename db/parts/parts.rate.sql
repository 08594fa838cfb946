-- The dollars that each unit of a measure bears in an interval. Where a participant's measure is 0, the whole is its
-- own, as one unit of the measure participant.
CREATE OR ALTER VIEW parts.rate AS
SELECT
    run_id, participant, charge, trading_date, interval_number,
    CAST(CASE WHEN total <> 0 THEN measure ELSE 'participant' END AS varchar(20)) AS measure,
    CAST(CAST(amount AS decimal(33, 24)) / CASE WHEN total <> 0 THEN total ELSE 1 END AS decimal(24, 12)) AS rate
FROM calculations.spread
WHERE interval_number IS NOT NULL AND amount <> 0;
