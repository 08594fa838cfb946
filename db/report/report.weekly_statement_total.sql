-- The net of each participant's published weekly statement.
-- Grain: trading_week, participant
CREATE OR ALTER VIEW report.weekly_statement_total AS
SELECT
    trading_week, participant,
    CAST(SUM(amount) AS decimal(18, 2)) AS amount,
    CAST(MAX(CAST(is_estimate AS int)) AS bit) AS is_estimate,
    CAST(MAX(CAST(has_warnings AS int)) AS bit) AS has_warnings,
    run_id AS published_run_id
FROM report.weekly_statement_line
GROUP BY trading_week, participant, run_id;
