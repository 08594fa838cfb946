-- The net of each participant's published weekly statement.
-- Grain: trading_week, participant
CREATE OR ALTER VIEW report.weekly_statement_total AS
SELECT
    line.trading_week, line.participant,
    CAST(SUM(line.amount) AS decimal(18, 2)) AS amount,
    CAST(MAX(CAST(line.is_estimate AS int)) AS bit) AS is_estimate,
    CAST(MAX(CAST(line.has_warnings AS int)) AS bit) AS has_warnings,
    line.run_id AS published_run_id,
    CAST(COALESCE(MAX(marked.has_serious_warnings), 0) AS bit) AS has_serious_warnings,
    CAST(COALESCE(MAX(marked.is_incomplete), 0) AS bit) AS is_incomplete
FROM report.weekly_statement_line AS line
LEFT JOIN cautions.statement_mark AS marked ON marked.run_id = line.run_id AND marked.participant = line.participant
GROUP BY line.trading_week, line.participant, line.run_id;
