-- Acknowledges a run's serious warnings, or those of one subject, and returns them. The caller holds the run lock.
CREATE OR ALTER PROCEDURE cautions.acknowledge
    @run_id int, @subject nvarchar(64), @reason nvarchar(1000), @recorded_by nvarchar(128)
AS
SET NOCOUNT ON;
DECLARE @last_id int = (SELECT COALESCE(MAX(acknowledgement_id), 0) FROM ops.acknowledgement);
INSERT INTO ops.acknowledgement (acknowledgement_id, warning, subject, reason, recorded_by, recorded_at)
SELECT
    @last_id + ROW_NUMBER() OVER (ORDER BY subject, warning), warning, subject, @reason, @recorded_by, SYSUTCDATETIME()
FROM cautions.serious_warning
WHERE run_id = @run_id AND UPPER(subject) = UPPER(COALESCE(@subject, subject));

DELETE FROM ops.run_hold
WHERE EXISTS (
    SELECT 1
    FROM cautions.acknowledged AS known
    WHERE known.warning = run_hold.warning AND known.subject = run_hold.subject);

SELECT acknowledgement_id, subject, warning
FROM ops.acknowledgement
WHERE acknowledgement_id > @last_id
ORDER BY acknowledgement_id;
