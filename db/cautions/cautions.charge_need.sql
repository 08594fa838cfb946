-- What each charge of each period still lacks, and where that comes from. A figure such as the IRCR counts as a charge.
-- Grain: a period, a charge, a kind and a problem.
CREATE OR ALTER VIEW cautions.charge_need AS
WITH preview AS (
    SELECT scope.run_id, scope.trading_period, scope.from_date, scope.to_date, billing.is_own_bill
    FROM ops.run_scope AS scope
    LEFT JOIN inputs.billing AS billing ON billing.run_id = scope.run_id
    WHERE scope.scope_type = 'preview'
),
given AS (
    SELECT
        made.calculation, made.trigger_kind,
        COALESCE(declared.charge, made.calculation) AS charge,
        COALESCE(declared.sort_order, 0) AS sort_order
    FROM rulebook.calculation AS made
    LEFT JOIN rulebook.charge AS declared ON declared.calculation = made.calculation
    WHERE declared.charge IS NOT NULL OR made.period_type = 'month'
),
needing AS (
    SELECT used.run_id, need.needed_calculation, given.charge, given.sort_order
    FROM runs.calculation_in_use AS used
    JOIN given ON given.calculation = used.calculation
    JOIN rulebook.need AS need ON need.calculation = used.calculation
    WHERE used.gives_lines = 1
),
wanted AS (
    -- A gap that holds up no charge still stops the run, and goes under its calculation's name.
    SELECT
        preview.trading_period,
        COALESCE(needing.charge, gap.calculation) AS charge,
        COALESCE(needing.sort_order, 0) AS sort_order,
        gap.kind, gap.problem
    FROM preview
    JOIN previews.period_gap AS gap ON gap.trading_period = preview.trading_period
    LEFT JOIN needing ON needing.run_id = preview.run_id AND needing.needed_calculation = gap.calculation

    UNION
    SELECT
        preview.trading_period, given.charge, given.sort_order, given.trigger_kind,
        'none is loaded, so the charge is skipped'
    FROM preview
    JOIN ops.run_calculation AS made ON made.run_id = preview.run_id AND made.has_rules = 1 AND made.gives_lines = 0
    JOIN given ON given.calculation = made.calculation

    UNION
    SELECT
        preview.trading_period, total.charge, given.sort_order, total.kind,
        CONCAT('no ', COALESCE(total.category, 'row'), ' is loaded, so the line is an estimate')
    FROM preview
    CROSS JOIN rulebook.total AS total
    JOIN rulebook.charge AS given ON given.period_type = 'week' AND given.charge = total.charge
    WHERE preview.is_own_bill = 1 AND NOT EXISTS (
        SELECT 1
        FROM ops.load_change AS change
        WHERE change.kind = total.kind AND change.from_date BETWEEN preview.from_date AND preview.to_date
            AND COALESCE(total.category, change.category, '') = COALESCE(change.category, ''))
)
SELECT
    wanted.trading_period, wanted.charge, wanted.sort_order,
    CAST(wanted.kind AS varchar(40)) AS kind,
    CAST(wanted.problem AS varchar(200)) AS problem,
    CAST(CASE
        WHEN origin.is_published = 1 THEN 'the operator publishes it'
        WHEN origin.cause = 'meters' THEN 'your own meter data'
        ELSE 'the operator sends it with the statement'
    END AS varchar(60)) AS comes_from
FROM wanted
JOIN rulebook.kind AS origin ON origin.kind = wanted.kind;
