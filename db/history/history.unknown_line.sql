-- The lines of one participant's own bill for which no sound estimate can be made. They have no amount anywhere.
-- Grain: run_id, trading_date, participant, charge
-- Part of: the star
CREATE OR ALTER VIEW history.unknown_line AS
WITH ranked AS (
    SELECT
        run_id, trading_date, participant, charge, lacking,
        ROW_NUMBER() OVER (PARTITION BY run_id, trading_date, participant, charge ORDER BY lacking) AS place
    FROM result.unknown_line
)
SELECT
    ranked.run_id, given.trading_week, ranked.trading_date, ranked.participant, ranked.charge,
    CAST(CONCAT(
        MAX(CASE WHEN place = 1 THEN lacking END),
        MAX(CASE WHEN place = 2 THEN CONCAT(', ', lacking) END),
        MAX(CASE WHEN place = 3 THEN CONCAT(', ', lacking) END),
        MAX(CASE WHEN place = 4 THEN CONCAT(', ', lacking) END),
        MAX(CASE WHEN place > 4 THEN ', and more' END)) AS varchar(200)) AS lacking,
    given.has_gaps
FROM ranked
JOIN runs.finished_charge AS given ON given.run_id = ranked.run_id AND given.charge = ranked.charge
GROUP BY ranked.run_id, given.trading_week, ranked.trading_date, ranked.participant, ranked.charge, given.has_gaps;
