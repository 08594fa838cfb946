-- What each charge of each week and month still lacks, and where that comes from.
-- Grain: trading_period, charge, kind, problem
CREATE OR ALTER VIEW report.charge_need AS
SELECT DISTINCT trading_period, trading_month, trading_week, charge, kind, problem, comes_from
FROM cautions.input_need
WHERE need_level <> 'assumed';
