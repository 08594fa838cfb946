-- The participants of whose weekly bill anything is known, from a published run or an estimate.
CREATE OR ALTER VIEW books.billed_participant AS
SELECT DISTINCT line.participant
FROM (SELECT run_id FROM runs.published_run UNION SELECT run_id FROM prudentials.estimating_run) AS counted
JOIN ops.run_scope AS scope ON scope.run_id = counted.run_id AND scope.period_type = 'week'
JOIN (SELECT run_id, participant FROM result.statement_line UNION SELECT run_id, participant FROM result.unknown_line)
    AS line
    ON line.run_id = counted.run_id;
