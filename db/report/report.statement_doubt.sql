-- Every reason to doubt each published line, weekly or monthly, from a gap or a warning to an assumed rule.
-- Grain: trading_period, participant, charge, doubt_type, doubt, subject
-- Part of: the star
CREATE OR ALTER VIEW report.statement_doubt AS
WITH doubt AS (
    SELECT run_id, charge, participant, doubt_type, doubt, subject, CAST(0 AS bit) AS is_serious
    FROM cautions.line_doubt
    UNION ALL
    SELECT DISTINCT run_id, charge, participant, 'warning', warning, subject, is_serious FROM cautions.traced_warning
    UNION ALL
    SELECT published_run_id, NULL, NULL, 'stale', reason, NULL, CAST(0 AS bit) FROM staleness.stale_cause
)
SELECT
    run.trading_period, run.trading_month, run.trading_week, line.participant, line.charge,
    CAST(doubt.doubt_type AS varchar(20)) AS doubt_type,
    doubt.doubt, doubt.subject,
    line.run_id AS published_run_id, doubt.is_serious
FROM result.statement_line AS line
JOIN runs.published_run AS published ON published.run_id = line.run_id
JOIN runs.dated_run AS run ON run.run_id = line.run_id
JOIN doubt ON doubt.run_id = line.run_id
WHERE COALESCE(doubt.charge, line.charge) = line.charge
    AND COALESCE(doubt.participant, line.participant) = line.participant;
