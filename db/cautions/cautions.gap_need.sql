-- Each unpublished period's gaps, under the charges that wait for them. A figure such as the IRCR counts as a charge,
-- and a gap that holds up neither goes under its calculation's name.
-- Grain: a period, a charge, a kind, a problem and a day, which is null where the gap has none.
CREATE OR ALTER VIEW cautions.gap_need AS
WITH needing AS (
    SELECT preview.trading_period, need.needed_calculation, COALESCE(declared.charge, used.calculation) AS charge
    FROM ops.run_scope AS preview
    JOIN runs.calculation_in_use AS used ON used.run_id = preview.run_id AND used.gives_lines = 1
    JOIN rulebook.need AS need ON need.calculation = used.calculation
    LEFT JOIN rulebook.charge AS declared ON declared.calculation = used.calculation
    WHERE preview.scope_type = 'preview' AND (declared.charge IS NOT NULL OR preview.period_type = 'month')
)
SELECT DISTINCT
    gap.trading_period, COALESCE(needing.charge, gap.calculation) AS charge, gap.kind, gap.problem, day_row.trading_date
FROM previews.period_gap AS gap
LEFT JOIN needing ON needing.trading_period = gap.trading_period AND needing.needed_calculation = gap.calculation
LEFT JOIN calendar.trading_day AS day_row ON day_row.trading_date BETWEEN gap.from_date AND gap.to_date;
