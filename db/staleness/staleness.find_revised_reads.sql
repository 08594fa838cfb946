-- Lists where a change to what a published run read may have been undone: the kinds that two or more loads have changed
-- since, the last of them @first_load_id or later. The caller fills ops.net_change for each row that is returned.
CREATE OR ALTER PROCEDURE staleness.find_revised_reads @first_load_id int
AS
SET NOCOUNT ON;
WITH later_change AS (
    SELECT
        run.run_id, run.load_id AS pinned_load_id, change.kind,
        MIN(change.from_date) AS from_date,
        MAX(change.to_date) AS to_date
    FROM runs.published_run AS published
    JOIN ops.run AS run ON run.run_id = published.run_id
    JOIN staleness.relevant_change AS change ON change.run_id = run.run_id
    WHERE change.load_id > run.load_id
    GROUP BY run.run_id, run.load_id, change.kind
    HAVING MAX(change.load_id) >= @first_load_id AND MIN(change.load_id) < MAX(change.load_id)
)
INSERT INTO ops.revised_read (run_id, kind, since_load_id, from_date, to_date)
SELECT
    later_change.run_id, later_change.kind, COALESCE(MAX(seen.load_id), 0), later_change.from_date, later_change.to_date
FROM later_change
LEFT JOIN ops.file_load AS seen ON seen.kind = later_change.kind AND seen.load_id <= later_change.pinned_load_id
GROUP BY later_change.run_id, later_change.kind, later_change.from_date, later_change.to_date;

SELECT kind, since_load_id, MIN(from_date) AS from_date, MAX(to_date) AS to_date
FROM ops.revised_read
GROUP BY kind, since_load_id;
