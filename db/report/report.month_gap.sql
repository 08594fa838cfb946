-- What each unpublished month still lacks, as ranges.
-- Grain: trading_month, calculation, kind, problem, subject, from_date, from_interval
CREATE OR ALTER VIEW report.month_gap AS
SELECT s.trading_month, g.calculation, g.kind, g.problem, g.subject, g.from_date, g.from_interval, g.to_date, g.to_interval
FROM runs.gap AS g
JOIN ops.run_scope AS s ON s.run_id = g.run_id
WHERE g.run_id < -99;
