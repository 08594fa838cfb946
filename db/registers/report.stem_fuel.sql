-- The fuel declarations of a Standing STEM Submission that failed conversion, before and after clause 6.3B.1B(b) and (c).
-- Grain: trading_date, participant, facility, declaration
CREATE OR ALTER VIEW report.stem_fuel AS
WITH declared AS (
    SELECT
        c.trading_date, c.participant, c.is_in_force, f.facility, f.declaration, f.fuel,
        DENSE_RANK() OVER (PARTITION BY c.trading_date, c.participant ORDER BY f.from_date DESC) AS recency
    FROM (SELECT DISTINCT trading_date, participant, is_in_force FROM registers.failed_conversion) AS c
    JOIN market.standing_stem_fuel AS f ON f.retired_load_id IS NULL AND f.participant = c.participant AND f.from_date <= c.trading_date
)
SELECT
    trading_date, participant, facility, declaration, fuel AS standing_fuel,
    CAST(CASE WHEN is_in_force = 0 THEN NULL WHEN declaration = 'dual_fuel' THEN fuel ELSE 'non_liquid' END AS varchar(40)) AS adjusted_fuel,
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
