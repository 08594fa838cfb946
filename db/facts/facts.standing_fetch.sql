-- The days that were loaded from each of the site's files, unless a withdrawal has since taken rows of their kind.
CREATE OR ALTER VIEW facts.standing_fetch AS
WITH undone AS (
    SELECT DISTINCT own.source_file, withdrawal.load_id, withdrawal.first_date, withdrawal.last_date
    FROM ops.load_withdrawal AS listed
    JOIN ops.file_load AS withdrawal ON withdrawal.load_id = listed.load_id
    JOIN ops.file_load AS own ON own.kind = withdrawal.kind
    WHERE withdrawal.scenario_id IS NULL
)
SELECT fetched.address, fetched.site_version, fetched.first_date, fetched.last_date
FROM ops.fetched_file AS fetched
LEFT JOIN undone
    ON undone.load_id > fetched.load_id AND REPLACE(undone.source_file, fetched.address, '') <> undone.source_file
    AND COALESCE(undone.first_date, fetched.last_date) <= fetched.last_date
    AND COALESCE(undone.last_date, fetched.first_date) >= fetched.first_date
WHERE undone.load_id IS NULL;
