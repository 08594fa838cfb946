-- The rows that broke a check, and so stopped a run.
-- Grain: run_id, calculation, requirement, offender
CREATE OR ALTER VIEW report.run_offence AS
SELECT offence.run_id, run.trading_month, run.trading_week, offence.calculation, declared.requirement, offence.offender
FROM ops.run_offence AS offence
JOIN runs.dated_run AS run ON run.run_id = offence.run_id
JOIN rulebook.requirement AS declared
    ON declared.calculation = offence.calculation AND declared.check_name = offence.check_name;
