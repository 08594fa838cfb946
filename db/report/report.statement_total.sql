-- The net of each participant's published statement.
-- Grain: trading_month, participant
CREATE OR ALTER VIEW report.statement_total AS
SELECT
    trading_month, participant,
    CAST(SUM(amount) AS decimal(18, 2)) AS amount,
    run_id AS published_run_id,
    CAST(MAX(CAST(has_warnings AS int)) AS bit) AS has_warnings,
    CAST(MAX(CAST(has_serious_warnings AS int)) AS bit) AS has_serious_warnings
FROM report.statement_line
GROUP BY trading_month, participant, run_id;
