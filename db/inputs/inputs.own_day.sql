-- Grain: a scope that is one participant's own bill, and each day of its period.
CREATE OR ALTER VIEW inputs.own_day AS
SELECT run_day.run_id, run_day.trading_date, CONCAT(',', chosen.setting_value, ',') AS listed_codes
FROM ops.run_setting AS chosen
JOIN ops.run_day AS run_day ON run_day.run_id = chosen.run_id AND run_day.span = 'period'
WHERE chosen.setting = 'participants' AND chosen.setting_value <> '*';
