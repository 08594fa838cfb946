-- A cost that falls almost wholly on one participant usually means that the others are not loaded.
CREATE OR ALTER VIEW frequency_costs.alarm AS
WITH whole AS (
    SELECT costed.run_id, listed.cost_charge AS charge, CAST(SUM(costed.cost_to_share) AS decimal(24, 2)) AS cost
    FROM result.dispatch_service_cost AS costed
    JOIN rulebook.frequency_service AS listed ON listed.service = costed.service
    GROUP BY costed.run_id, listed.cost_charge
)
SELECT line.run_id, line.participant, line.charge, line.warning, line.participant AS subject
FROM cautions.bearing_line AS line
JOIN whole ON whole.run_id = line.run_id AND whole.charge = line.charge
WHERE line.borne >= line.nearly_all * whole.cost;
