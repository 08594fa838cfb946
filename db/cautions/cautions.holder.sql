-- Whose each code is in a run: a participant's own, its facilities', and its meters'.
-- Grain: a run, a code and a participant. A facility's meter reads that facility's output.
CREATE OR ALTER VIEW cautions.holder AS
SELECT run_id, code, participant, MAX(is_plant_meter) AS is_plant_meter
FROM (
    SELECT
        held.run_id, held.participant,
        CASE WHEN named.is_meter = 1 THEN held.meter ELSE held.facility END AS code,
        CASE WHEN named.is_meter = 1 AND held.facility IS NOT NULL THEN 1 ELSE 0 END AS is_plant_meter
    FROM explaining.holding AS held
    CROSS JOIN (VALUES (0), (1)) AS named (is_meter)
    UNION ALL
    SELECT run_id, participant, participant, 0 FROM result.statement_line
) AS coded
WHERE code IS NOT NULL
GROUP BY run_id, code, participant;
