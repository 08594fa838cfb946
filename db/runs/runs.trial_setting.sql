-- The settings under which a scope can only be a trial.
CREATE OR ALTER VIEW runs.trial_setting AS
SELECT chosen.run_id, chosen.setting, chosen.setting_value
FROM inputs.setting AS chosen
JOIN rulebook.setting AS declared
    ON declared.setting = chosen.setting AND declared.trial_value = chosen.setting_value;
