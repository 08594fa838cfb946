-- Every participant that holds a facility or a meter, or has a result.
-- Grain: participant
CREATE OR ALTER VIEW report.dim_participant AS
WITH seen AS (
    SELECT participant, 1 AS has_facilities, 0 AS has_meters FROM market.facility WHERE retired_load_id IS NULL
    UNION ALL
    SELECT participant, 1, 0 FROM market.facility_register WHERE retired_load_id IS NULL
    UNION ALL
    SELECT participant, 0, 1 FROM market.meter WHERE retired_load_id IS NULL
    UNION ALL
    SELECT participant, 0, 0 FROM result.statement_line
    UNION ALL
    SELECT participant, 0, 0 FROM calculations.figure
)
SELECT
    participant,
    CAST(MAX(has_facilities) AS bit) AS has_facilities,
    CAST(MAX(has_meters) AS bit) AS has_meters
FROM seen
GROUP BY participant;
