-- The figures of the rule versions that each run pinned.
CREATE OR ALTER VIEW inputs.rule_parameter AS
SELECT c.run_id, p.parameter_name, p.parameter_value
FROM ops.run_calculation AS c
JOIN rulebook.rule_parameter AS p ON p.rule_version = c.rule_version;
