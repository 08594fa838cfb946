-- The statement lines that differ between two scopes. A line that either lacks counts as 0 there.
CREATE OR ALTER PROCEDURE statement.compare_runs @from_run_id int, @to_run_id int
AS
SET NOCOUNT ON;
WITH paired AS (
    SELECT
        participant, charge,
        CAST(SUM(CASE WHEN run_id = @from_run_id THEN amount ELSE 0 END) AS decimal(18, 2)) AS previous_amount,
        CAST(SUM(CASE WHEN run_id = @to_run_id THEN amount ELSE 0 END) AS decimal(18, 2)) AS amount
    FROM result.statement_line
    WHERE run_id IN (@from_run_id, @to_run_id)
    GROUP BY participant, charge
)
SELECT participant, charge, previous_amount, amount, CAST(amount - previous_amount AS decimal(18, 2)) AS movement
FROM paired
WHERE amount <> previous_amount
ORDER BY participant, charge;
