-- The checks that each run had to pass.
-- Grain: run_id, calculation, requirement
CREATE OR ALTER VIEW report.run_check AS
SELECT
    checked.run_id, run.trading_month, checked.calculation, checked.requirement, checked.failures, run.trading_week
FROM ops.run_check AS checked
JOIN runs.dated_run AS run ON run.run_id = checked.run_id;
