-- Makes every preview again.
CREATE OR ALTER PROCEDURE runs.renew_previews
AS
SET NOCOUNT ON;
DECLARE @highest_id int = (SELECT highest_id FROM previews.numbering);
DELETE FROM ops.run_scope WHERE run_id <= @highest_id;
DELETE FROM ops.preview_mark;
EXEC calculations.forget_scopes @highest_id;
EXEC runs.refresh_previews;
