-- What each unpublished month still lacks, as ranges.
-- Grain: trading_month, calculation, kind, problem, subject, from_date, from_interval
CREATE OR ALTER VIEW report.month_gap AS
SELECT
    period_row.trading_month, gap.calculation, gap.kind, gap.problem, gap.subject,
    gap.from_date, gap.from_interval, gap.to_date, gap.to_interval
FROM previews.period_gap AS gap
JOIN calendar.trading_period AS period_row ON period_row.trading_period = gap.trading_period
WHERE period_row.period_type = 'month';
