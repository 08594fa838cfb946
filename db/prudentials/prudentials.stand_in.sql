-- For each line that is not known, its mean over the last 28 days on which it was. With no such day, it has none.
-- Grain: a day, a participant and a charge.
CREATE OR ALTER VIEW prudentials.stand_in AS
WITH lacked AS (
    SELECT DISTINCT run_id, trading_date, participant, charge FROM result.unknown_line
),
series AS (
    SELECT
        known.trading_date, wanted.participant, wanted.charge, COALESCE(daily.amount, 0) AS amount,
        CASE WHEN lacked.run_id IS NULL THEN 1 ELSE 0 END AS is_known
    FROM (SELECT DISTINCT participant, charge FROM result.unknown_line) AS wanted
    JOIN rulebook.charge AS declared ON declared.period_type = 'week' AND declared.charge = wanted.charge
    JOIN prudentials.known_day AS known ON known.calculation = declared.calculation
    JOIN runs.calculation_in_use AS used ON used.run_id = known.run_id AND used.calculation = known.calculation
    LEFT JOIN result.daily_charge AS daily
        ON daily.run_id = known.run_id AND daily.trading_date = known.trading_date
        AND daily.participant = wanted.participant AND daily.charge = wanted.charge
    LEFT JOIN lacked
        ON lacked.run_id = known.run_id AND lacked.trading_date = known.trading_date
        AND lacked.participant = wanted.participant AND lacked.charge = wanted.charge
),
counted AS (
    SELECT
        trading_date, participant, charge, is_known,
        CAST(
            SUM(is_known) OVER (PARTITION BY participant, charge ORDER BY trading_date ROWS UNBOUNDED PRECEDING) AS int)
            AS known_days,
        CAST(SUM(amount) OVER (
            PARTITION BY participant, charge, is_known ORDER BY trading_date
            ROWS BETWEEN 27 PRECEDING AND CURRENT ROW) AS decimal(18, 2)) AS recent_amount
    FROM series
),
carried AS (
    -- A known day and the unknown ones that follow it have the same count.
    SELECT
        trading_date, participant, charge, is_known,
        CAST(NULLIF(LEAST(known_days, 28), 0) AS int) AS recent_days,
        MAX(CASE WHEN is_known = 1 THEN recent_amount END) OVER (PARTITION BY participant, charge, known_days)
            AS recent_amount,
        MAX(CASE WHEN is_known = 1 THEN trading_date END) OVER (PARTITION BY participant, charge, known_days)
            AS mean_date
    FROM counted
)
SELECT trading_date, participant, charge, CAST(recent_amount / recent_days AS decimal(18, 2)) AS amount, mean_date
FROM carried
WHERE is_known = 0;
