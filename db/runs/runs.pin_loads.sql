-- Pins the loads up to @load_id for the scopes numbered @first_id to @last_id, and the settings that those loads give.
-- A setting that a trial has overridden is left as it is.
CREATE OR ALTER PROCEDURE runs.pin_loads @first_id int, @last_id int, @load_id int
AS
SET NOCOUNT ON;
INSERT INTO ops.run_pin (run_id, cause, load_id, scenario_id, from_date, to_date)
SELECT scope.run_id, pinned.cause, @load_id, scope.scenario_id, scope.from_date, scope.to_date
FROM ops.run_scope AS scope
CROSS JOIN rulebook.input_cause AS pinned
WHERE scope.run_id BETWEEN @first_id AND @last_id;

WITH loaded AS (
    SELECT setting, value
    FROM market.setting
    WHERE load_id <= @load_id AND (retired_load_id IS NULL OR retired_load_id > @load_id)
),
laid AS (
    SELECT given.scenario_id, stated.setting, stated.value
    FROM ops.scenario_key AS given
    JOIN market.setting AS stated ON stated.load_id = given.row_load_id AND stated.setting = given.key_text_1
    WHERE given.kind = 'settings'
        AND given.load_id <= @load_id AND (given.retired_load_id IS NULL OR given.retired_load_id > @load_id)
)
INSERT INTO ops.run_setting (run_id, setting, setting_value)
SELECT scope.run_id, declared.setting, COALESCE(laid.value, loaded.value, declared.default_value)
FROM ops.run_scope AS scope
JOIN rulebook.setting AS declared ON declared.period_type = scope.period_type
LEFT JOIN loaded ON loaded.setting = declared.setting
LEFT JOIN laid ON laid.scenario_id = scope.scenario_id AND laid.setting = declared.setting
LEFT JOIN ops.run_setting AS overridden ON overridden.run_id = scope.run_id AND overridden.setting = declared.setting
WHERE scope.run_id BETWEEN @first_id AND @last_id AND overridden.run_id IS NULL;
