-- All that would keep a job from publishing a run, were it made now.
-- Grain: a run, a warning and its subject.
CREATE OR ALTER VIEW cautions.serious_warning AS
SELECT raised.run_id, raised.warning, raised.subject
FROM (
    SELECT run_id, warning, subject FROM ops.line_warning
    UNION
    SELECT run_id, warning, subject FROM cautions.omission
) AS raised
LEFT JOIN cautions.acknowledged AS known ON known.warning = raised.warning AND known.subject = raised.subject
WHERE known.acknowledgement_id IS NULL;
