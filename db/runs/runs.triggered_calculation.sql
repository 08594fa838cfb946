-- The calculations whose trigger is loaded, for each scope.
CREATE OR ALTER VIEW runs.triggered_calculation AS
SELECT run_id, 'availability' AS calculation FROM inputs.ancillary_parameter
UNION
SELECT run_id, 'refunds' FROM inputs.capacity_credit
UNION
SELECT run_id, 'dispatch' FROM inputs.dispatch_instruction
UNION
SELECT run_id, 'compensation' FROM inputs.compensation
UNION
SELECT s.run_id, 'ircr'
FROM ops.run_scope AS s
JOIN (SELECT run_id, MIN(from_date) AS from_date FROM inputs.meter GROUP BY run_id) AS m ON m.run_id = s.run_id
JOIN ircr.requirement AS r ON r.run_id = s.run_id
LEFT JOIN inputs.ircr_ratio AS supplied ON supplied.run_id = s.run_id
WHERE m.from_date <= s.to_date AND (r.requirement_mw IS NOT NULL OR r.kind = 'monthly-requirements' OR supplied.run_id IS NOT NULL);
