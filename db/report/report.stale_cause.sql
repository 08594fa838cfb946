-- Why each stale month is stale: a load, a setting, or an earlier month that was published since.
-- Grain: trading_month, load_id, reason
CREATE OR ALTER VIEW report.stale_cause AS
WITH cause AS (
    SELECT d.run_id, l.load_id, CONCAT('load ', l.load_id, ' (', l.source_file, ') changed ', l.kind) AS reason
    FROM runs.relevant_load AS d
    JOIN ops.run AS r ON r.run_id = d.run_id
    JOIN ops.file_load AS l ON l.load_id = d.load_id
    WHERE d.load_id > r.load_id

    UNION ALL
    SELECT
        pinned.run_id, loaded.load_id,
        CONCAT(CASE WHEN loaded.load_id IS NULL THEN 'a withdrawal' ELSE 'load ' END, loaded.load_id, ' changed ', d.setting,
            ' from ', pinned.setting_value, ' to ', COALESCE(loaded.value, d.default_value))
    FROM ops.run_setting AS pinned
    JOIN rulebook.setting AS d ON d.setting = pinned.setting
    JOIN runs.finished_calculation AS c ON c.run_id = pinned.run_id AND c.calculation = d.calculation
    LEFT JOIN market.setting AS loaded ON loaded.setting = d.setting AND loaded.retired_load_id IS NULL
    WHERE pinned.setting_value <> COALESCE(loaded.value, d.default_value)

    UNION ALL
    SELECT
        e.run_id, NULL,
        CONCAT(e.earlier_month, ', whose refunds its caps count, has since been published as run ', p.run_id, ', with loads up to ', r.load_id)
    FROM ops.run_earlier_month AS e
    JOIN runs.finished_calculation AS c ON c.run_id = e.run_id AND c.calculation = 'refunds'
    JOIN runs.published_run AS p ON p.trading_month = e.earlier_month
    JOIN ops.run AS r ON r.run_id = p.run_id
    WHERE e.earlier_run_id IS NULL OR e.earlier_run_id <> p.run_id
)
SELECT p.trading_month, p.run_id AS published_run_id, c.load_id, CAST(c.reason AS nvarchar(1200)) AS reason
FROM cause AS c
JOIN runs.published_run AS p ON p.run_id = c.run_id;
