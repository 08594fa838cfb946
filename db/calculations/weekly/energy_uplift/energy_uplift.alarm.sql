-- A cost that falls almost wholly on one participant usually means that the others are not loaded.
CREATE OR ALTER VIEW energy_uplift.alarm AS
WITH whole AS (
    SELECT run_id, 'energy_uplift_cost' AS charge, CAST(SUM(cost_to_share) AS decimal(24, 2)) AS cost
    FROM result.uplift_total
    GROUP BY run_id
)
SELECT line.run_id, line.participant, line.charge, line.warning, line.participant AS subject
FROM cautions.bearing_line AS line
JOIN whole ON whole.run_id = line.run_id AND whole.charge = line.charge
WHERE line.borne >= line.nearly_all * whole.cost;
