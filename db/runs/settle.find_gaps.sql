-- Records all that a run lacks, at once, and marks the calculations that it touches.
CREATE OR ALTER PROCEDURE settle.find_gaps @run_id int
AS
SET NOCOUNT ON;
EXEC runs.begin_step @run_id, 'settle.find_gaps';
DELETE FROM ops.run_gap WHERE run_id = @run_id;

INSERT INTO ops.run_gap (run_id, calculation, kind, problem, subject, from_date, from_interval, to_date, to_interval)
SELECT run_id, calculation, kind, problem, subject, from_date, from_interval, to_date, to_interval
FROM runs.gap
WHERE run_id = @run_id;

EXEC runs.end_step @run_id, @@ROWCOUNT;

UPDATE ops.run_calculation
SET has_gaps = 1
WHERE run_id = @run_id AND calculation IN (SELECT g.calculation FROM ops.run_gap AS g WHERE g.run_id = @run_id);
