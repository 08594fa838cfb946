-- The statements that have a serious warning, or that leave out a line which is not known.
-- Grain: a run and a participant.
CREATE OR ALTER VIEW cautions.statement_mark AS
SELECT run_id, participant, MAX(has_serious_warnings) AS has_serious_warnings, MAX(is_incomplete) AS is_incomplete
FROM cautions.line_mark
GROUP BY run_id, participant;
