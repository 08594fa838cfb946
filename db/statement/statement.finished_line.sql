-- The statement of every successful run, of either type of period.
CREATE OR ALTER VIEW statement.finished_line AS
SELECT
    line.run_id, given.period_type, given.trading_month, given.trading_week, line.participant, line.charge,
    line.amount, given.has_gaps,
    CAST(CASE WHEN warned.run_id IS NULL THEN 0 ELSE 1 END AS bit) AS has_warnings
FROM result.statement_line AS line
JOIN runs.finished_charge AS given ON given.run_id = line.run_id AND given.charge = line.charge
LEFT JOIN (SELECT DISTINCT run_id, charge FROM cautions.charge_warning) AS warned
    ON warned.run_id = line.run_id AND warned.charge = line.charge;
