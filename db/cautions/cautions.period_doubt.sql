-- How many warnings each published period has, and how many of its lines are estimates, not known or seriously doubted.
CREATE OR ALTER VIEW cautions.period_doubt AS
WITH counted AS (
    SELECT run_id, COUNT(DISTINCT warning) AS warnings, 0 AS estimated_lines, 0 AS serious_lines, 0 AS unknown_lines
    FROM ops.run_warning
    GROUP BY run_id
    UNION ALL
    SELECT run_id, 0, COUNT(*), 0, 0
    FROM (SELECT DISTINCT run_id, participant, charge FROM result.line_estimate) AS estimated
    GROUP BY run_id
    UNION ALL
    SELECT run_id, 0, 0, has_serious_warnings, is_incomplete FROM cautions.line_mark
)
SELECT
    published.trading_period,
    CAST(COALESCE(SUM(counted.warnings), 0) AS int) AS warnings,
    CAST(COALESCE(SUM(counted.estimated_lines), 0) AS int) AS estimated_lines,
    CAST(COALESCE(SUM(counted.serious_lines), 0) AS int) AS serious_lines,
    CAST(COALESCE(SUM(counted.unknown_lines), 0) AS int) AS unknown_lines
FROM runs.published_run AS published
LEFT JOIN counted ON counted.run_id = published.run_id
GROUP BY published.trading_period;
