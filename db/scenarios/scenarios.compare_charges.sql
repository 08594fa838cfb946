-- What a scenario moves, by charge, over the periods that it has settled and that are published.
CREATE OR ALTER PROCEDURE scenarios.compare_charges @scenario_id int, @participant nvarchar(64)
AS
SET NOCOUNT ON;

WITH side AS (
    SELECT
        line.charge,
        CASE WHEN line.run_id = paired.run_id THEN 0 ELSE line.amount END AS published_amount,
        CASE WHEN line.run_id = paired.run_id THEN line.amount ELSE 0 END AS scenario_amount
    FROM scenarios.paired_run AS paired
    JOIN result.statement_line AS line ON line.run_id IN (paired.run_id, paired.published_run_id)
    WHERE paired.scenario_id = @scenario_id AND paired.published_run_id IS NOT NULL AND line.participant = @participant
)
SELECT
    charge,
    CAST(SUM(published_amount) AS decimal(18, 2)) AS published_amount,
    CAST(SUM(scenario_amount) AS decimal(18, 2)) AS scenario_amount,
    CAST(SUM(scenario_amount - published_amount) AS decimal(18, 2)) AS difference
FROM side
GROUP BY charge
HAVING SUM(scenario_amount - published_amount) <> 0
ORDER BY ABS(SUM(scenario_amount - published_amount)) DESC, charge;
