-- Each charge of each invoice. A line that either run lacks counts as 0 there. Only a run that was settled as that
-- adjustment has interest.
CREATE OR ALTER VIEW invoices.line AS
WITH paired AS (
    SELECT
        moved.trading_week, moved.adjustment_number, moved.is_expected, moved.run_id, line.participant, line.charge,
        CAST(SUM(side.is_previous * line.amount) AS decimal(18, 2)) AS previous_amount,
        CAST(SUM((1 - side.is_previous) * line.amount) AS decimal(18, 2)) AS amount
    FROM invoices.movement AS moved
    CROSS JOIN (VALUES (0), (1)) AS side (is_previous)
    JOIN result.statement_line AS line
        ON line.run_id = CASE WHEN side.is_previous = 1 THEN moved.previous_run_id ELSE moved.run_id END
    GROUP BY moved.trading_week, moved.adjustment_number, moved.is_expected, moved.run_id, line.participant, line.charge
)
SELECT
    paired.trading_week, paired.adjustment_number, paired.is_expected, paired.run_id, paired.participant,
    paired.charge, paired.previous_amount, paired.amount,
    CAST(paired.amount - paired.previous_amount AS decimal(18, 2)) AS adjustment,
    CAST(CASE
        WHEN paired.is_expected = 0 AND scope.adjustment_number = paired.adjustment_number THEN accrued.interest
    END AS decimal(18, 2)) AS interest
FROM paired
JOIN ops.run_scope AS scope ON scope.run_id = paired.run_id
LEFT JOIN result.adjustment_interest AS accrued
    ON accrued.run_id = paired.run_id AND accrued.participant = paired.participant AND accrued.charge = paired.charge;
