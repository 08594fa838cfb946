-- The last load and the last published run that the previews take into account.
CREATE OR ALTER VIEW previews.previewed_change AS
SELECT COALESCE(MAX(load_id), 0) AS load_id, COALESCE(MAX(published_run_id), 0) AS published_run_id
FROM ops.preview_mark;
