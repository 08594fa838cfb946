-- The statement of every successful run, of either type of period.
CREATE OR ALTER VIEW statement.finished_line AS
SELECT
    line.run_id, given.period_type, given.trading_month, given.trading_week, line.participant, line.charge,
    line.amount, given.has_gaps,
    CAST(CASE WHEN warned.run_id IS NULL AND COALESCE(marked.has_warnings, 0) = 0 THEN 0 ELSE 1 END AS bit)
        AS has_warnings,
    CAST(COALESCE(marked.has_serious_warnings, 0) AS bit) AS has_serious_warnings,
    CAST(COALESCE(marked.is_incomplete, 0) AS bit) AS is_incomplete
FROM result.statement_line AS line
JOIN runs.finished_charge AS given ON given.run_id = line.run_id AND given.charge = line.charge
LEFT JOIN (SELECT DISTINCT run_id, charge FROM cautions.charge_warning) AS warned
    ON warned.run_id = line.run_id AND warned.charge = line.charge
LEFT JOIN cautions.line_mark AS marked
    ON marked.run_id = line.run_id AND marked.participant = line.participant AND marked.charge = line.charge;
