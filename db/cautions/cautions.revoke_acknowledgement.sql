-- Makes a warning serious again, in the runs from now on.
CREATE OR ALTER PROCEDURE cautions.revoke_acknowledgement @acknowledgement_id int, @revoked_by nvarchar(128)
AS
SET NOCOUNT ON;
UPDATE ops.acknowledgement
SET revoked_by = @revoked_by, revoked_at = SYSUTCDATETIME()
WHERE acknowledgement_id = @acknowledgement_id AND revoked_at IS NULL;
