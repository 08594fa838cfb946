-- Each statement line against the run that was published before it or, in a named adjustment, the run that it adjusts.
-- A line that either run lacks counts as 0 there.
CREATE OR ALTER VIEW statement.adjustment AS
WITH baseline AS (
    SELECT
        run.run_id,
        CASE WHEN scope.adjustment_number IS NULL THEN run.previous_run_id ELSE scope.adjusted_run_id END
            AS previous_run_id
    FROM ops.run AS run
    JOIN ops.run_scope AS scope ON scope.run_id = run.run_id
),
side AS (
    SELECT run_id, participant, charge, 0 AS previous_amount, amount
    FROM result.statement_line
    UNION ALL
    SELECT baseline.run_id, line.participant, line.charge, line.amount, 0
    FROM baseline
    JOIN result.statement_line AS line ON line.run_id = baseline.previous_run_id
),
paired AS (
    SELECT
        run_id, participant, charge,
        CAST(SUM(previous_amount) AS decimal(18, 2)) AS previous_amount,
        CAST(SUM(amount) AS decimal(18, 2)) AS amount
    FROM side
    GROUP BY run_id, participant, charge
)
SELECT
    paired.run_id, run.period_type, run.trading_month, run.trading_week, paired.participant, paired.charge,
    declared.clause, declared.sort_order, paired.previous_amount, paired.amount,
    CAST(paired.amount - paired.previous_amount AS decimal(18, 2)) AS adjustment,
    baseline.previous_run_id, made.has_gaps
FROM paired
JOIN baseline ON baseline.run_id = paired.run_id
JOIN runs.dated_run AS run ON run.run_id = paired.run_id
JOIN rulebook.charge AS declared ON declared.period_type = run.period_type AND declared.charge = paired.charge
JOIN ops.run_calculation AS made ON made.run_id = paired.run_id AND made.calculation = declared.calculation
WHERE run.status = 'succeeded';
