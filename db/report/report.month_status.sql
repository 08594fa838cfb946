-- Where each month with any data stands.
-- Grain: trading_month
CREATE OR ALTER VIEW report.month_status AS
SELECT
    m.trading_month,
    CAST(CASE
        WHEN stale.trading_month IS NOT NULL THEN 'stale'
        WHEN p.run_id IS NOT NULL THEN 'published'
        WHEN used.trading_month IS NOT NULL AND gapped.trading_month IS NULL THEN 'ready'
        ELSE 'not_ready'
    END AS varchar(10)) AS status,
    p.run_id AS published_run_id
FROM runs.known_month AS m
LEFT JOIN runs.published_run AS p ON p.trading_month = m.trading_month
LEFT JOIN (SELECT DISTINCT trading_month FROM report.stale_cause) AS stale ON stale.trading_month = m.trading_month
LEFT JOIN (SELECT DISTINCT trading_month FROM report.month_gap) AS gapped ON gapped.trading_month = m.trading_month
LEFT JOIN (
    SELECT DISTINCT trading_month FROM runs.calculation_outcome WHERE is_preview = 1 AND is_in_use = 1
) AS used ON used.trading_month = m.trading_month;
