-- What a reader of the week's statement should know.
CREATE OR ALTER VIEW statement.warning AS
SELECT run_id, caution AS warning, CAST(NULL AS nvarchar(64)) AS subject
FROM statement.caveat
WHERE caveat_type = 'amendment'

UNION
SELECT
    run_id,
    CASE
        WHEN estimated_total = 'public_estimate'
            THEN 'Every line is an estimate: a missing Loss Factor counts as 1, and a missing contract position as 0'
        WHEN estimated_total IN (SELECT total FROM rulebook.total_read WHERE is_stand_in = 1)
            THEN 'Some lines are estimates, because stand-ins were used for these figures'
        ELSE 'Some lines are estimates, because these market-wide totals were computed from what is loaded'
    END,
    NULLIF(estimated_total, 'public_estimate')
FROM result.line_estimate

UNION
SELECT DISTINCT run_id, 'These charges are not known on some days, and every total leaves those out', charge
FROM result.unknown_line

UNION
SELECT run_id, warning, subject FROM cautions.omission

UNION
SELECT billing.run_id, 'No participant in the setting participants has any line. Check their codes', NULL
FROM inputs.billing AS billing
JOIN runs.calculation_in_use AS used ON used.run_id = billing.run_id AND used.gives_lines = 1
JOIN rulebook.charge AS declared ON declared.calculation = used.calculation
LEFT JOIN result.statement_line AS line ON line.run_id = billing.run_id
LEFT JOIN result.unknown_line AS lacked ON lacked.run_id = billing.run_id
WHERE billing.is_own_bill = 1 AND line.run_id IS NULL AND lacked.run_id IS NULL

UNION
SELECT run_id, 'The week had no published run, so the whole of each line is an adjustment and carries interest', NULL
FROM ops.run_scope
WHERE adjustment_number IS NOT NULL AND adjusted_run_id IS NULL;
