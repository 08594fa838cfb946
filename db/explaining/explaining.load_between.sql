-- The loads between two runs that changed a fact on which either depends.
CREATE OR ALTER PROCEDURE explaining.load_between @from_run_id int, @to_run_id int
AS
SET NOCOUNT ON;
DECLARE @first_load int = (SELECT MIN(load_id) FROM ops.run WHERE run_id IN (@from_run_id, @to_run_id));
DECLARE @last_load int = (SELECT MAX(load_id) FROM ops.run WHERE run_id IN (@from_run_id, @to_run_id));

SELECT load_id, kind, scenario_id
FROM ops.file_load
WHERE load_id IN (
    SELECT load_id
    FROM staleness.relevant_load
    WHERE run_id IN (@from_run_id, @to_run_id) AND load_id > @first_load AND load_id <= @last_load
    UNION ALL
    SELECT load_id
    FROM explaining.seen_scenario_load
    WHERE run_id IN (@from_run_id, @to_run_id)
    GROUP BY load_id
    HAVING COUNT(*) = 1 AND @from_run_id <> @to_run_id)
ORDER BY kind, load_id;
