-- The net of each participant's statement in each run, with its marks of doubt.
CREATE OR ALTER VIEW statement.run_total AS
WITH summed AS (
    SELECT run_id, participant, CAST(SUM(amount) AS decimal(18, 2)) AS amount
    FROM result.statement_line
    GROUP BY run_id, participant
)
SELECT
    summed.run_id, summed.participant, summed.amount,
    CASE WHEN estimated.run_id IS NULL THEN 0 ELSE 1 END AS is_estimate,
    COALESCE(marked.has_serious_warnings, 0) AS has_serious_warnings,
    COALESCE(marked.is_incomplete, 0) AS is_incomplete
FROM summed
LEFT JOIN (SELECT DISTINCT run_id, participant FROM result.line_estimate) AS estimated
    ON estimated.run_id = summed.run_id AND estimated.participant = summed.participant
LEFT JOIN cautions.statement_mark AS marked
    ON marked.run_id = summed.run_id AND marked.participant = summed.participant;
