-- Each warning of a successful run, beside each charge or figure on which it bears: those of its own calculation and of
-- any that needs it. A warning of release 1.0.0 names no calculation, so it bears on them all.
-- One that was traced to its lines is in ops.line_warning instead.
CREATE OR ALTER VIEW cautions.charge_warning AS
SELECT DISTINCT
    made.run_id,
    COALESCE(declared.charge, made.calculation) AS charge,
    noted.warning, noted.subject
FROM runs.finished_calculation AS made
JOIN rulebook.need AS need ON need.calculation = made.calculation
JOIN ops.run_warning AS noted
    ON noted.run_id = made.run_id AND COALESCE(noted.calculation, made.calculation) = need.needed_calculation
LEFT JOIN rulebook.charge AS declared ON declared.calculation = made.calculation
WHERE made.gives_lines = 1 AND noted.is_serious IS NULL AND (declared.charge IS NOT NULL OR made.period_type = 'month');
