-- With no requirements, nothing can tell which of the market schedule's contingency columns is which. And no row means
-- not enabled, but some plant is enabled every day, so a day with none among days that have the market's is not loaded.
CREATE OR ALTER VIEW frequency_services.alarm AS
WITH enabled_day AS (
    SELECT
        run_date.run_id, run_date.trading_date,
        COUNT(enabled_row.run_id) AS enablements,
        MAX(CASE
            WHEN COUNT(DISTINCT enabled_row.dispatch_interval) > 144 AND COUNT(DISTINCT enabled_row.facility) > 2 THEN 1
            ELSE 0
        END) OVER (PARTITION BY run_date.run_id) AS has_market
    FROM inputs.run_date AS run_date
    LEFT JOIN inputs.enablement AS enabled_row
        ON enabled_row.run_id = run_date.run_id AND enabled_row.trading_date = run_date.trading_date
    GROUP BY run_date.run_id, run_date.trading_date
)
SELECT DISTINCT
    judged.run_id, CAST(NULL AS nvarchar(64)) AS participant, moved.charge,
    CONCAT(
        'The market schedule''s contingency columns are very likely swapped, and were used as headed. ',
        'Load the service-requirements of these days') AS warning,
    CAST(judged.trading_date AS nvarchar(64)) AS subject
FROM ops.run_schedule_day AS judged
CROSS JOIN (VALUES
    ('contingency_raise_payment'), ('contingency_lower_payment'), ('contingency_raise_cost'), ('contingency_lower_cost')
) AS moved (charge)
WHERE judged.is_swapped IS NULL

UNION ALL
SELECT
    enabled_day.run_id, NULL, lineage.charge,
    'No facility is enabled for any service on these days, unlike the others. Load their enablements',
    CAST(enabled_day.trading_date AS nvarchar(64))
FROM enabled_day
JOIN rulebook.line_read AS lineage ON lineage.kind = 'enablements'
WHERE enabled_day.enablements = 0 AND enabled_day.has_market = 1;
