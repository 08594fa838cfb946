-- What each run lacked, as ranges: why it failed, or what a trial that allowed gaps counted as 0.
-- Grain: run_id, calculation, kind, problem, subject, from_date, from_interval
CREATE OR ALTER VIEW report.run_gap AS
SELECT
    gap.run_id, run.trading_month, gap.calculation, gap.kind, gap.problem, gap.subject,
    gap.from_date, gap.from_interval, gap.to_date, gap.to_interval, run.trading_week
FROM ops.run_gap AS gap
JOIN runs.dated_run AS run ON run.run_id = gap.run_id;
