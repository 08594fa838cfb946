-- Each setting's value for a run: what it pinned, else what was loaded, else the default.
CREATE OR ALTER VIEW inputs.setting AS
SELECT
    s.run_id, d.setting, d.calculation, loaded.load_id,
    COALESCE(pinned.setting_value, loaded.value, d.default_value) AS setting_value
FROM ops.run_scope AS s
CROSS JOIN rulebook.setting AS d
LEFT JOIN ops.run_setting AS pinned ON pinned.run_id = s.run_id AND pinned.setting = d.setting
LEFT JOIN market.setting AS loaded
    ON loaded.setting = d.setting
    AND loaded.load_id <= s.other_load_id AND (loaded.retired_load_id IS NULL OR loaded.retired_load_id > s.other_load_id);
