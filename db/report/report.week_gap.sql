-- What each unpublished week still lacks, as ranges.
-- Grain: trading_week, calculation, kind, problem, subject, from_date, from_interval
CREATE OR ALTER VIEW report.week_gap AS
SELECT
    period_row.trading_week, gap.calculation, gap.kind, gap.problem, gap.subject,
    gap.from_date, gap.from_interval, gap.to_date, gap.to_interval
FROM previews.period_gap AS gap
JOIN calendar.trading_period AS period_row ON period_row.trading_period = gap.trading_period
WHERE period_row.period_type = 'week';
