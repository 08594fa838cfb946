-- The operator's totals that each week of one participant's own bill lacks. A published run has shown which of them its
-- lines rest on. Until then any may be wanted, and only one that the public files give can be estimated.
-- Grain: a week, a charge, a total and a day.
CREATE OR ALTER VIEW cautions.unsupplied_total AS
WITH week_day AS (
    SELECT
        preview.run_id, preview.trading_period, own.trading_date, published.run_id AS published_run_id,
        run.load_id AS published_load_id,
        CASE WHEN metered.run_id IS NULL OR lone.run_id IS NOT NULL THEN 0 ELSE 1 END AS has_market
    FROM inputs.own_day AS own
    JOIN ops.run_scope AS preview ON preview.run_id = own.run_id AND preview.scope_type = 'preview'
    LEFT JOIN runs.published_run AS published ON published.trading_period = preview.trading_period
    LEFT JOIN ops.run AS run ON run.run_id = published.run_id
    LEFT JOIN runs.calculation_in_use AS metered ON metered.run_id = own.run_id AND metered.calculation = 'metering'
    LEFT JOIN ops.run_lone_day AS lone
        ON lone.run_id = COALESCE(published.run_id, own.run_id) AND lone.trading_date = own.trading_date
),
rested AS (
    SELECT run_id, trading_date, charge, lacking AS total, 0 AS is_estimate FROM result.unknown_line
    UNION
    SELECT run_id, trading_date, charge, estimated_total, 1 FROM result.line_estimate
),
estimable AS (
    SELECT DISTINCT held.total, 1 AS is_public
    FROM rulebook.total_read AS held
    JOIN rulebook.kind AS declared ON declared.kind = held.kind AND declared.is_published = 1
),
emptied AS (
    SELECT kind, MAX(load_id) AS load_id FROM ops.file_load WHERE rows_withdrawn > 0 GROUP BY kind
)
SELECT DISTINCT
    week_day.trading_period, total.charge, total.kind, week_day.trading_date, total.total,
    CASE WHEN COALESCE(rested.is_estimate, week_day.has_market * estimable.is_public) = 1 THEN 'exact' ELSE 'needed' END
        AS need_level
FROM week_day
CROSS JOIN rulebook.total AS total
LEFT JOIN estimable ON estimable.total = total.total
LEFT JOIN emptied ON emptied.kind = total.kind AND emptied.load_id > week_day.published_load_id
LEFT JOIN runs.calculation_in_use AS settled
    ON settled.run_id = week_day.published_run_id AND settled.calculation = total.calculation
    AND settled.gives_lines = 1
LEFT JOIN rested
    ON rested.run_id = week_day.published_run_id AND rested.trading_date = week_day.trading_date
    AND rested.charge = total.charge AND rested.total = total.total
LEFT JOIN cautions.covered_day AS covered
    ON covered.run_id = week_day.run_id AND covered.trading_date = week_day.trading_date AND covered.kind = total.kind
    AND covered.category = COALESCE(total.category, covered.category)
WHERE (rested.run_id IS NOT NULL AND COALESCE(covered.load_id, 0) <= week_day.published_load_id)
    OR (covered.run_id IS NULL AND (settled.run_id IS NULL OR emptied.kind IS NOT NULL));
