-- The previews that had a gap in a calculation which reads a period that has since been published.
CREATE OR ALTER VIEW previews.unblocked_preview AS
SELECT superseded.run_id
FROM staleness.superseded_source AS superseded
JOIN ops.run_gap AS gap ON gap.run_id = superseded.run_id AND gap.calculation = superseded.calculation
JOIN ops.run_scope AS scope ON scope.run_id = superseded.run_id
WHERE scope.scope_type = 'preview';
