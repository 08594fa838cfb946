-- All that each period's bill lacks. A week's 'skipped' rows repeat the others by trigger, for report.charge_need.
-- Grain: a period, a charge, a kind, a problem and a day, which is null where it is lacking throughout.
CREATE OR ALTER VIEW cautions.input_need AS
WITH wanted AS (
    SELECT trading_period, charge, kind, 'needed' AS need_level, problem, trading_date FROM cautions.gap_need

    UNION
    SELECT trading_period, charge, kind, need_level, problem, trading_date FROM cautions.unloaded_kind

    UNION
    SELECT
        trading_period, charge, kind, need_level,
        CONCAT('no ', total, ' is loaded, so the line is ', CASE need_level WHEN 'exact' THEN 'an estimate'
            ELSE 'not known' END),
        trading_date
    FROM cautions.unsupplied_total

    UNION
    SELECT preview.trading_period, assumed.charge, assumed.kind, 'assumed', assumed.problem, NULL
    FROM calculations.assumption AS assumed
    JOIN ops.run_scope AS preview ON preview.run_id = assumed.run_id AND preview.scope_type = 'preview'

    UNION
    SELECT
        preview.trading_period, COALESCE(declared.charge, made.calculation), listed.trigger_kind,
        CASE preview.period_type WHEN 'month' THEN 'needed' ELSE 'skipped' END,
        'none is loaded, so the charge is skipped', NULL
    FROM ops.run_scope AS preview
    JOIN ops.run_calculation AS made ON made.run_id = preview.run_id AND made.has_rules = 1 AND made.gives_lines = 0
    JOIN rulebook.calculation AS listed ON listed.calculation = made.calculation
    LEFT JOIN rulebook.charge AS declared ON declared.calculation = made.calculation
    WHERE preview.scope_type = 'preview' AND listed.trigger_kind IS NOT NULL
)
SELECT
    wanted.trading_period, period_row.trading_month, period_row.trading_week,
    CAST(wanted.charge AS varchar(40)) AS charge,
    COALESCE(declared.sort_order, 0) AS sort_order,
    CAST(wanted.kind AS varchar(40)) AS kind,
    CAST(wanted.need_level AS varchar(10)) AS need_level,
    CAST(wanted.problem AS varchar(200)) AS problem,
    wanted.trading_date,
    CAST(CASE
        WHEN origin.is_published = 1 THEN 'the operator publishes it'
        WHEN origin.cause = 'meters' THEN 'your own meter data'
        WHEN origin.is_own = 1 THEN 'your own records'
        ELSE 'the operator sends it with the statement'
    END AS varchar(60)) AS comes_from,
    CAST(CASE
        WHEN period_row.period_type = 'month' THEN NULL
        WHEN wanted.kind = 'ircr-amounts' THEN 'the month''s published run'
        WHEN need.kind IS NULL AND wanted.need_level = 'needed' THEN 'the rest of the market''s data, for an estimate'
        ELSE need.stand_in
    END AS varchar(60)) AS or_else
FROM wanted
JOIN calendar.trading_period AS period_row ON period_row.trading_period = wanted.trading_period
JOIN rulebook.kind AS origin ON origin.kind = wanted.kind
LEFT JOIN rulebook.kind_need AS need ON need.kind = wanted.kind
LEFT JOIN rulebook.charge AS declared ON declared.period_type = period_row.period_type
    AND declared.charge = wanted.charge;
