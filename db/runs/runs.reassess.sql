-- Works out again all that follows from the declarations, which an upgrade may have changed.
CREATE OR ALTER PROCEDURE runs.reassess
AS
SET NOCOUNT ON;
EXEC calendar.refresh_timeline;
IF NOT EXISTS (SELECT 1 FROM ops.file_load)
    RETURN;

DECLARE @highest_id int = (SELECT highest_id FROM previews.numbering);
DELETE FROM ops.run_scope WHERE run_id <= @highest_id;
DELETE FROM ops.preview_mark;
EXEC calculations.forget_scopes @highest_id;
EXEC staleness.record_dependencies 1, 2147483647;
EXEC staleness.record_amendments;
EXEC runs.refresh_previews;
