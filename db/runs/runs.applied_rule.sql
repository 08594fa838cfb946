-- The rule versions under which each scope's days fall. A version is only partly sourced if any provision under
-- it is not, or rests on an assumption.
CREATE OR ALTER VIEW runs.applied_rule AS
WITH doubted AS (
    SELECT DISTINCT in_force.rule_version
    FROM rulebook.version_provision AS in_force
    JOIN rulebook.provision AS provision ON provision.clause = in_force.clause
    WHERE provision.basis <> 'sourced' OR provision.assumption IS NOT NULL
)
SELECT
    pinned.run_id, pinned.calculation, pinned.rule_version, version.clause, version.instrument,
    version.from_date AS version_from_date, version.summary,
    CAST(CASE
        WHEN version.basis = 'sourced' AND doubted.rule_version IS NOT NULL THEN 'partly assumed'
        ELSE version.basis
    END AS varchar(20)) AS basis,
    GREATEST(pinned.from_date, scope.from_date) AS from_date,
    LEAST(pinned.to_date, scope.to_date) AS to_date
FROM ops.run_rule AS pinned
JOIN ops.run_scope AS scope ON scope.run_id = pinned.run_id
JOIN rulebook.rule_version AS version ON version.rule_version = pinned.rule_version
LEFT JOIN doubted ON doubted.rule_version = pinned.rule_version
WHERE pinned.from_date <= scope.to_date AND pinned.to_date >= scope.from_date;
