-- The checks that gate publication, and the gaps that show only in results, such as a cost with nobody to bear it.
CREATE OR ALTER PROCEDURE settle.check_results @run_id int
AS
SET NOCOUNT ON;
EXEC runs.begin_step @run_id, 'settle.check_results';
DELETE FROM ops.run_offence WHERE run_id = @run_id;
DELETE FROM ops.run_check WHERE run_id = @run_id;

EXEC calculations.find_result_gaps @run_id, @run_id;
EXEC runs.record_gaps @run_id, @run_id;
EXEC calculations.find_offences @run_id;

INSERT INTO ops.run_check (run_id, calculation, requirement, failures)
SELECT used.run_id, used.calculation, declared.requirement, COUNT(offence.run_id)
FROM runs.calculation_in_use AS used
JOIN rulebook.requirement AS declared ON declared.calculation = used.calculation
LEFT JOIN ops.run_offence AS offence
    ON offence.run_id = used.run_id AND offence.calculation = used.calculation
    AND offence.check_name = declared.check_name
WHERE used.run_id = @run_id
GROUP BY used.run_id, used.calculation, declared.requirement;

EXEC runs.end_step @run_id, @@ROWCOUNT;
