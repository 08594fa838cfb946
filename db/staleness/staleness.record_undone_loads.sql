-- A load is undone, for a run, once nothing that it changed of the run's facts differs from what the run read.
CREATE OR ALTER PROCEDURE staleness.record_undone_loads
AS
SET NOCOUNT ON;
WITH later_change AS (
    SELECT
        change.run_id, change.load_id, change.kind, revised.since_load_id, change.from_date, change.to_date,
        change.interval_number, COALESCE(change.subject, '') AS subject, COALESCE(change.category, '') AS category
    FROM ops.revised_read AS revised
    JOIN staleness.relevant_change AS change ON change.run_id = revised.run_id AND change.kind = revised.kind
    WHERE change.load_id > revised.since_load_id
),
standing AS (
    SELECT change.run_id, change.load_id
    FROM later_change AS change
    JOIN ops.net_change AS net
        ON net.since_load_id = change.since_load_id AND net.kind = change.kind
        AND net.from_date = change.from_date AND net.interval_number = change.interval_number
        AND COALESCE(net.category, '') = change.category

    UNION ALL
    SELECT change.run_id, change.load_id
    FROM later_change AS change
    JOIN ops.net_change AS net
        ON net.since_load_id = change.since_load_id AND net.kind = change.kind
        AND COALESCE(net.subject, '') = change.subject AND COALESCE(net.category, '') = change.category
    WHERE change.interval_number IS NULL AND net.interval_number IS NULL
        AND net.from_date <= change.to_date AND net.to_date >= change.from_date
)
INSERT INTO ops.undone_load (run_id, load_id)
SELECT run_id, load_id FROM later_change
EXCEPT
SELECT run_id, load_id FROM standing
EXCEPT
SELECT run_id, load_id FROM ops.undone_load;

DELETE FROM ops.revised_read;
DELETE FROM ops.net_change;
