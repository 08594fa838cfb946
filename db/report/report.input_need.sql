-- All that each week's or month's bill lacks, day by day, with what counts as 0 while it is absent.
-- Grain: trading_period, need_level, kind, problem, charge, trading_date
CREATE OR ALTER VIEW report.input_need AS
SELECT
    trading_period, trading_month, trading_week, need_level, kind, problem, charge, trading_date, comes_from, or_else
FROM cautions.input_need
WHERE need_level <> 'skipped';
