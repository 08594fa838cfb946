-- The kinds that each week's charges read and that it has none of, on the days that matter. Once a calculation is in
-- use, its gaps tell more exactly what it cannot do without.
-- Grain: a week, a charge, a kind and a day.
CREATE OR ALTER VIEW cautions.unloaded_kind AS
WITH asked AS (
    SELECT
        week_row.run_id, week_row.trading_period, lineage.charge, need.kind, need.stand_in, need.taken_as,
        need.needed_only, need.needed_for, need.is_sparse, reading.gives_lines, declared.trigger_kind,
        CASE need.needed_for WHEN 'plant' THEN week_row.has_plant WHEN 'load' THEN week_row.has_load ELSE 1 END
            AS is_wanted
    FROM cautions.billed_week AS week_row
    CROSS JOIN rulebook.line_read AS lineage
    JOIN rulebook.kind_need AS need ON need.kind = lineage.kind
    JOIN ops.run_calculation AS reading ON reading.run_id = week_row.run_id AND reading.calculation = lineage.reader
    JOIN rulebook.calculation AS declared ON declared.calculation = lineage.reader
    WHERE reading.has_rules = 1
),
judged AS (
    SELECT
        asked.trading_period, asked.charge, asked.kind, asked.taken_as, asked.needed_only, asked.needed_for,
        asked.is_sparse, asked.gives_lines, asked.is_wanted, run_day.trading_date,
        MAX(CASE WHEN covered.kind IN (asked.kind, asked.stand_in) THEN 1 ELSE 0 END) AS is_covered,
        MAX(MAX(CASE WHEN covered.kind IN (asked.kind, asked.stand_in) THEN 1 ELSE 0 END))
            OVER (PARTITION BY asked.trading_period, asked.kind) AS is_ever_covered,
        MAX(MAX(CASE WHEN covered.kind = asked.trigger_kind THEN 1 ELSE 0 END))
            OVER (PARTITION BY asked.trading_period, asked.charge, asked.kind) AS has_trigger
    FROM asked
    JOIN ops.run_day AS run_day ON run_day.run_id = asked.run_id AND run_day.span = 'period'
    LEFT JOIN cautions.covered_day AS covered
        ON covered.run_id = asked.run_id AND covered.trading_date = run_day.trading_date
    GROUP BY
        asked.trading_period, asked.charge, asked.kind, asked.taken_as, asked.needed_only, asked.needed_for,
        asked.is_sparse, asked.gives_lines, asked.is_wanted, run_day.trading_date
)
SELECT
    trading_period, charge, kind, trading_date,
    CASE WHEN taken_as IS NOT NULL OR is_wanted = 0 THEN 'assumed' ELSE 'needed' END AS need_level,
    CASE
        WHEN taken_as IS NOT NULL THEN CONCAT('none is loaded, so ', taken_as)
        WHEN is_wanted = 0 THEN 'none is loaded, so it is taken to have no load'
        WHEN needed_only IS NOT NULL THEN CONCAT('none is loaded. It is needed only ', needed_only)
        WHEN is_wanted IS NULL THEN CONCAT('none is loaded. It is needed for any ', needed_for)
        ELSE 'none is loaded'
    END AS problem
FROM judged
WHERE is_covered = 0 AND (COALESCE(is_wanted, 1) = 1 OR needed_for = 'load')
    AND CASE
        WHEN taken_as IS NOT NULL OR is_sparse = 1 OR is_wanted = 0 THEN 1 - is_ever_covered
        WHEN is_wanted IS NULL OR (gives_lines = 0 AND has_trigger = 0) THEN 1
        ELSE 0
    END = 1;
