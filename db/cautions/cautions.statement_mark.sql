-- The statements that have a serious warning, or that leave out a line which is not known or a charge that all have.
-- Grain: a run and a participant.
CREATE OR ALTER VIEW cautions.statement_mark AS
SELECT run_id, participant, MAX(has_serious_warnings) AS has_serious_warnings, MAX(is_incomplete) AS is_incomplete
FROM (
    SELECT run_id, participant, has_serious_warnings, is_incomplete FROM cautions.line_mark
    UNION ALL
    SELECT line.run_id, line.participant, CASE WHEN known.acknowledgement_id IS NULL THEN 1 ELSE 0 END, 1
    FROM cautions.omission AS omitted
    JOIN result.statement_line AS line ON line.run_id = omitted.run_id
    LEFT JOIN cautions.acknowledged AS known ON known.warning = omitted.warning AND known.subject = omitted.subject
) AS mark
GROUP BY run_id, participant;
