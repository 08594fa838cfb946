-- The days on which each calculation's amounts are known: those of a published week, and those of an estimating trial
-- on which neither it nor any that it needs had a gap. What a published week skipped is known to be nothing.
-- Grain: a day and a calculation that has charges.
CREATE OR ALTER VIEW prudentials.known_day AS
WITH charging AS (
    SELECT DISTINCT calculation FROM rulebook.charge WHERE period_type = 'week'
),
gapped AS (
    SELECT DISTINCT gap.run_id, need.calculation, run_day.trading_date
    FROM prudentials.estimating_run AS estimated
    JOIN ops.run_gap AS gap ON gap.run_id = estimated.run_id
    JOIN rulebook.need AS need ON need.needed_calculation = gap.calculation
    JOIN ops.run_day AS run_day ON run_day.run_id = gap.run_id AND run_day.span = 'period'
    WHERE gap.from_date IS NULL OR run_day.trading_date BETWEEN gap.from_date AND gap.to_date
)
SELECT run_day.run_id, run_day.trading_date, charging.calculation, 'published' AS basis
FROM runs.published_run AS published
JOIN ops.run_scope AS scope ON scope.run_id = published.run_id AND scope.period_type = 'week'
JOIN ops.run_day AS run_day ON run_day.run_id = published.run_id AND run_day.span = 'period'
CROSS JOIN charging

UNION ALL
SELECT made.run_id, run_day.trading_date, made.calculation, 'computed'
FROM prudentials.estimating_run AS estimated
JOIN runs.finished_calculation AS made ON made.run_id = estimated.run_id AND made.gives_lines = 1
JOIN charging ON charging.calculation = made.calculation
JOIN ops.run_day AS run_day ON run_day.run_id = made.run_id AND run_day.span = 'period'
LEFT JOIN gapped
    ON gapped.run_id = run_day.run_id AND gapped.trading_date = run_day.trading_date
    AND gapped.calculation = made.calculation
JOIN prudentials.first_week AS first_week ON first_week.trading_week <= run_day.trading_date
WHERE gapped.run_id IS NULL;
