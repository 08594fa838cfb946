-- The value of each setting in a scope: what it pinned, or the default of a setting that was added since.
CREATE OR ALTER VIEW inputs.setting AS
SELECT scope.run_id, declared.setting, COALESCE(pinned.setting_value, declared.default_value) AS setting_value
FROM ops.run_scope AS scope
JOIN rulebook.setting AS declared ON declared.period_type = scope.period_type
LEFT JOIN ops.run_setting AS pinned ON pinned.run_id = scope.run_id AND pinned.setting = declared.setting;
