-- What each run lacked, as ranges: why it failed, or what a trial that allowed gaps counted as 0.
-- Grain: run_id, calculation, kind, problem, subject, from_date, from_interval
CREATE OR ALTER VIEW report.run_gap AS
SELECT g.run_id, r.trading_month, g.calculation, g.kind, g.problem, g.subject, g.from_date, g.from_interval, g.to_date, g.to_interval
FROM ops.run_gap AS g
JOIN ops.run AS r ON r.run_id = g.run_id;
