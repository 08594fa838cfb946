-- What each charge of each week and month still lacks, and where that comes from.
-- Grain: trading_period, charge, kind, problem
CREATE OR ALTER VIEW report.charge_need AS
SELECT
    need.trading_period, period_row.trading_month, period_row.trading_week, need.charge, need.kind, need.problem,
    need.comes_from
FROM cautions.charge_need AS need
JOIN calendar.trading_period AS period_row ON period_row.trading_period = need.trading_period;
