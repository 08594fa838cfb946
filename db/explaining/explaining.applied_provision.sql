-- The provisions behind each calculation that a run made: its own, and those of the calculations that it needs.
CREATE OR ALTER VIEW explaining.applied_provision AS
SELECT
    used.run_id, used.calculation, provision.calculation AS providing_calculation, provision.clause, provision.summary,
    provision.instrument, provision.basis, provision.assumption, provision.sort_order,
    MAX(applied.rule_version) AS rule_version
FROM runs.calculation_in_use AS used
JOIN rulebook.need AS need ON need.calculation = used.calculation
JOIN runs.applied_rule AS applied ON applied.run_id = used.run_id AND applied.calculation = need.needed_calculation
JOIN rulebook.version_provision AS in_force ON in_force.rule_version = applied.rule_version
JOIN rulebook.provision AS provision ON provision.clause = in_force.clause
GROUP BY
    used.run_id, used.calculation, provision.calculation, provision.clause, provision.summary,
    provision.instrument, provision.basis, provision.assumption, provision.sort_order;
