-- What each participant's statement comes to under each calculation.
CREATE OR ALTER VIEW statement.calculation_total AS
SELECT
    line.run_id, line.participant, given.calculation,
    CAST(SUM(line.amount) AS decimal(18, 2)) AS amount,
    CAST(SUM(SUM(line.amount)) OVER (PARTITION BY line.run_id, line.participant) AS decimal(18, 2)) AS net_amount
FROM result.statement_line AS line
JOIN runs.finished_charge AS given ON given.run_id = line.run_id AND given.charge = line.charge
GROUP BY line.run_id, line.participant, given.calculation;
