-- The fuel declarations of a Standing STEM Submission that failed conversion, before and after clause 6.3B.1B(b) and (c).
-- Grain: trading_date, participant, facility, declaration
CREATE OR ALTER VIEW report.stem_fuel AS
WITH failed_day AS (
    SELECT DISTINCT trading_date, participant, is_in_force
    FROM registers.failed_conversion
),
declared AS (
    SELECT
        failed_day.trading_date, failed_day.participant, failed_day.is_in_force,
        standing.facility, standing.declaration, standing.fuel,
        DENSE_RANK() OVER (
            PARTITION BY failed_day.trading_date, failed_day.participant
            ORDER BY standing.from_date DESC
        ) AS recency
    FROM failed_day
    JOIN market.standing_stem_fuel AS standing
        ON standing.retired_load_id IS NULL
        AND standing.participant = failed_day.participant
        AND standing.from_date <= failed_day.trading_date
)
SELECT
    trading_date, participant, facility, declaration,
    fuel AS standing_fuel,
    CAST(CASE
        WHEN is_in_force = 0 THEN NULL
        WHEN declaration = 'dual_fuel' THEN fuel
        ELSE 'non_liquid'
    END AS varchar(40)) AS adjusted_fuel,
    CAST(CASE
        WHEN is_in_force = 0 THEN 'not_in_force'
        WHEN declaration = 'dual_fuel' OR fuel = 'non_liquid' THEN 'kept'
        ELSE 'adjusted'
    END AS varchar(20)) AS outcome,
    CAST(CASE WHEN declaration = 'dual_fuel' THEN '6.3B.1B(b)' ELSE '6.3B.1B(c)' END AS varchar(40)) AS clause,
    CAST(CASE
        WHEN is_in_force = 0 THEN 'The clause had not commenced, so the submission is not adjusted.'
        WHEN declaration = 'dual_fuel' THEN 'A dual fuel generator keeps its standing fuel.'
        ELSE 'Ancillary Services are declared as using Non-Liquid Fuel.'
    END AS varchar(400)) AS reason
FROM declared
WHERE recency = 1;
