-- The Individual Reserve Capacity Requirements that differ between two runs that both computed them.
CREATE OR ALTER PROCEDURE runs.compare_ircrs @from_run_id int, @to_run_id int
AS
SET NOCOUNT ON;
WITH paired AS (
    SELECT
        participant,
        CAST(SUM(CASE WHEN run_id = @from_run_id THEN ircr_mw ELSE 0 END) AS decimal(20, 12)) AS previous_ircr_mw,
        CAST(SUM(CASE WHEN run_id = @to_run_id THEN ircr_mw ELSE 0 END) AS decimal(20, 12)) AS ircr_mw
    FROM result.ircr
    WHERE run_id IN (@from_run_id, @to_run_id)
    GROUP BY participant
)
SELECT participant, previous_ircr_mw, ircr_mw, CAST(ircr_mw - previous_ircr_mw AS decimal(20, 12)) AS movement_mw
FROM paired
WHERE ircr_mw <> previous_ircr_mw AND (SELECT COUNT(*) FROM result.ircr_ratio WHERE run_id IN (@from_run_id, @to_run_id)) = 2
ORDER BY participant;
