-- The warnings that a person has judged harmless, each for one subject.
CREATE OR ALTER VIEW cautions.acknowledged AS
SELECT warning, subject, MAX(acknowledgement_id) AS acknowledgement_id
FROM ops.acknowledgement
WHERE revoked_at IS NULL
GROUP BY warning, subject;
