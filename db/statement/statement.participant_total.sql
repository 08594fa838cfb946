-- The net of each participant's published statement, for either type of period.
CREATE OR ALTER VIEW statement.participant_total AS
SELECT
    published.trading_period, run.period_type, line.run_id, line.participant,
    CAST(SUM(line.amount) AS decimal(18, 2)) AS amount
FROM runs.published_run AS published
JOIN runs.dated_run AS run ON run.run_id = published.run_id
JOIN result.statement_line AS line ON line.run_id = published.run_id
GROUP BY published.trading_period, run.period_type, line.run_id, line.participant;
