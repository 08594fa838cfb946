-- No text at hand says how the Hot Season's days are ranked, so a setting does.
-- Grain: a scope.
CREATE OR ALTER VIEW ircr.day_ranking_2006 AS
SELECT run_id, CAST(setting_value AS varchar(20)) AS ranking, 1 AS is_setting
FROM inputs.setting
WHERE setting = 'peak_day_ranking';
