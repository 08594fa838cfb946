-- Works out again all that follows from the declarations, which an upgrade may have changed.
CREATE OR ALTER PROCEDURE runs.reassess
AS
SET NOCOUNT ON;
EXEC calendar.refresh_timeline;
IF NOT EXISTS (SELECT 1 FROM ops.file_load)
    RETURN;

EXEC staleness.record_dependencies 1, 2147483647;
EXEC staleness.record_amendments;
EXEC runs.renew_previews;
