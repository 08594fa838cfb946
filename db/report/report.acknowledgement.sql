-- The serious warnings that a person has judged harmless, each for one subject. Later runs have them as notes.
-- Grain: acknowledgement_id
CREATE OR ALTER VIEW report.acknowledgement AS
SELECT acknowledgement_id, subject, warning, reason, recorded_by, recorded_at, revoked_by, revoked_at
FROM ops.acknowledgement;
