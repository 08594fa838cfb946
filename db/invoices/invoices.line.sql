-- Each charge of each invoice. A line that either run lacks counts as 0 there, unless it is only expected and has not
-- moved. Only a run that was settled as that adjustment has interest.
CREATE OR ALTER VIEW invoices.line AS
WITH unmoved AS (
    SELECT run_id, previous_run_id, participant, charge, CAST(SUM(amount) AS decimal(18, 2)) AS amount
    FROM invoices.unmoved_day
    GROUP BY run_id, previous_run_id, participant, charge
),
paired AS (
    SELECT
        moved.trading_week, moved.adjustment_number, moved.is_expected, moved.run_id, line.participant, line.charge,
        CAST(SUM(side.is_previous * line.amount) AS decimal(18, 2)) AS previous_amount,
        CAST(SUM((1 - side.is_previous) * line.amount + COALESCE(unmoved.amount, 0)) AS decimal(18, 2)) AS amount
    FROM invoices.movement AS moved
    CROSS JOIN (VALUES (0), (1)) AS side (is_previous)
    JOIN result.statement_line AS line
        ON line.run_id = CASE WHEN side.is_previous = 1 THEN moved.previous_run_id ELSE moved.run_id END
    LEFT JOIN unmoved
        ON unmoved.run_id = moved.run_id AND unmoved.previous_run_id = line.run_id AND moved.is_expected = 1
        AND unmoved.participant = line.participant AND unmoved.charge = line.charge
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
