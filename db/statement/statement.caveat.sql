-- The known later amendments, and the parts that are not computed, that bear on each scope's days and charges.
-- Grain: a scope, a caveat and a charge. The charge is null where it bears on the whole statement.
CREATE OR ALTER VIEW statement.caveat AS
SELECT
    scope.run_id, caveat.caveat, caveat.caveat_type, caveat.charge, declared.calculation,
    GREATEST(caveat.from_date, scope.from_date) AS from_date,
    caveat.to_date,
    CAST(CONCAT(
        CASE WHEN caveat.caveat_type = 'amendment' THEN CONCAT('From ', caveat.from_date, ': ') END,
        caveat.summary,
        CASE WHEN caveat.clause IS NOT NULL THEN CONCAT(' (', caveat.clause, ')') END,
        CASE WHEN caveat.remedy IS NOT NULL THEN CONCAT('. Supply ', caveat.remedy) END) AS varchar(400)) AS caution
FROM ops.run_scope AS scope
JOIN rulebook.caveat AS caveat ON caveat.from_date <= scope.to_date AND caveat.to_date >= scope.from_date
LEFT JOIN rulebook.charge AS declared ON declared.period_type = 'week' AND declared.charge = caveat.charge
LEFT JOIN runs.calculation_in_use AS used
    ON used.run_id = scope.run_id AND used.calculation = declared.calculation AND used.gives_lines = 1
WHERE scope.period_type = 'week' AND (caveat.charge IS NULL OR used.run_id IS NOT NULL);
