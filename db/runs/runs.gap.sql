-- Everything that a pending calculation needs and lacks, with consecutive intervals joined into one range.
CREATE OR ALTER VIEW runs.gap AS
WITH piece AS (
    SELECT run_id, 'availability' AS calculation, kind, problem, subject, trading_date, from_interval, to_interval FROM availability.gap
    UNION ALL
    SELECT run_id, 'refunds', kind, problem, subject, trading_date, from_interval, to_interval FROM refunds.gap
    UNION ALL
    SELECT run_id, 'dispatch', kind, problem, subject, trading_date, from_interval, to_interval FROM dispatch.gap
    UNION ALL
    SELECT run_id, 'compensation', kind, problem, subject, trading_date, from_interval, to_interval FROM compensation.gap
    UNION ALL
    SELECT run_id, 'ircr', kind, problem, subject, trading_date, from_interval, to_interval FROM ircr.gap
),
numbered AS (
    SELECT
        g.run_id, g.calculation, g.kind, g.problem, g.subject, g.trading_date,
        CAST(48 * d.day_number + g.from_interval AS int) AS first_number,
        CAST(48 * d.day_number + g.to_interval AS int) AS last_number
    FROM piece AS g
    JOIN runs.pending_calculation AS p ON p.run_id = g.run_id AND p.calculation = g.calculation
    LEFT JOIN calendar.trading_day AS d ON d.trading_date = g.trading_date
),
island AS (
    -- Within one unbroken range, a piece's end less the intervals missing so far is constant.
    SELECT
        run_id, calculation, kind, problem, subject, trading_date, first_number, last_number,
        last_number - SUM(last_number - first_number + 1) OVER (
            PARTITION BY run_id, calculation, kind, problem, subject ORDER BY first_number ROWS UNBOUNDED PRECEDING) AS range_key
    FROM numbered
)
SELECT
    run_id, CAST(calculation AS varchar(20)) AS calculation, CAST(kind AS varchar(40)) AS kind,
    CAST(problem AS varchar(200)) AS problem, CAST(subject AS nvarchar(64)) AS subject,
    MIN(trading_date) AS from_date, CAST((MIN(first_number) - 1) % 48 + 1 AS smallint) AS from_interval,
    MAX(trading_date) AS to_date, CAST((MAX(last_number) - 1) % 48 + 1 AS smallint) AS to_interval
FROM island
GROUP BY run_id, calculation, kind, problem, subject, range_key;
