-- The facts on which the calculations that a run made depend. A null interval, subject or category stands for any.
CREATE OR ALTER VIEW staleness.used_fact AS
SELECT
    needed.run_id, needed.calculation, needed.kind, needed.from_date, needed.to_date, needed.interval_number,
    needed.subject, needed.category
FROM ops.run_dependency AS needed
JOIN runs.calculation_in_use AS used ON used.run_id = needed.run_id AND used.calculation = needed.calculation;
