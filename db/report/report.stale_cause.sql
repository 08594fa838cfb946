-- Why each stale month is stale: a load, a setting, a calculation's trigger, or an earlier month that was published since.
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
        -- Supplied shares and peak intervals leave these two settings with nothing to decide.
        AND (d.setting <> 'reserve_share_method' OR pinned.run_id IN (SELECT run_id FROM result.reserve_share WHERE is_supplied = 0))
        AND (d.setting <> 'peak_day_ranking' OR pinned.run_id IN (SELECT run_id FROM result.peak_interval WHERE is_supplied = 0 AND peak_set = 'hot_season'))

    UNION ALL
    SELECT p.run_id, NULL, CONCAT(made.calculation, CASE WHEN made.is_in_use = 1 THEN ' is no longer in use' ELSE ' has come into use' END)
    FROM runs.published_run AS p
    JOIN ops.run_calculation AS made ON made.run_id = p.run_id
    JOIN ops.run_scope AS preview ON preview.trading_month = p.trading_month AND preview.is_preview = 1
    JOIN ops.run_calculation AS due ON due.run_id = preview.run_id AND due.calculation = made.calculation
    WHERE due.is_in_use <> made.is_in_use

    UNION ALL
    SELECT
        e.run_id, NULL,
        CONCAT(e.earlier_month, ', whose refunds its caps count, has since been published as run ', p.run_id, ', after load ', r.load_id)
    FROM ops.run_earlier_month AS e
    JOIN runs.finished_calculation AS c ON c.run_id = e.run_id AND c.calculation = 'refunds'
    JOIN runs.published_run AS p ON p.trading_month = e.earlier_month
    JOIN ops.run AS r ON r.run_id = p.run_id
    WHERE e.earlier_run_id IS NULL OR e.earlier_run_id <> p.run_id
)
SELECT p.trading_month, p.run_id AS published_run_id, c.load_id, CAST(c.reason AS nvarchar(1200)) AS reason
FROM cause AS c
JOIN runs.published_run AS p ON p.run_id = c.run_id;
