-- One pass over millions of readings, which picks out the few meters that any check could doubt, and says why. Only
-- their readings are then searched. A load has already been told of values outside the usual range.
CREATE OR ALTER PROCEDURE doubts.screen_meter_reading @run_id int
AS
SET NOCOUNT ON;
DECLARE @market_mwh decimal(18, 7) = (SELECT 0.5 * limit_mw FROM doubts.market_limit);
DECLARE @registrations int = (SELECT COUNT(*) FROM market.meter WHERE retired_load_id IS NULL);

WITH ranged AS (
    SELECT
        reading.meter,
        MAX(ABS(reading.consumed_mwh)) AS most_consumed_mwh,
        MIN(NULLIF(ABS(reading.consumed_mwh), 0)) AS least_consumed_mwh,
        MAX(ABS(reading.generated_mwh)) AS most_generated_mwh,
        MIN(NULLIF(ABS(reading.generated_mwh), 0)) AS least_generated_mwh,
        MIN(LEAST(reading.consumed_mwh, reading.generated_mwh)) AS lowest_mwh
    FROM ops.doubt_day AS scope
    JOIN market.meter_reading AS reading ON reading.trading_date = scope.trading_date
    WHERE scope.run_id = @run_id AND scope.kind = 'meter-readings' AND reading.retired_load_id IS NULL
    GROUP BY reading.meter
),
side AS (
    SELECT meter, 'consumed_mwh' AS figure, most_consumed_mwh AS most_mwh, least_consumed_mwh AS least_mwh, lowest_mwh
    FROM ranged
    UNION ALL
    SELECT meter, 'generated_mwh', most_generated_mwh, least_generated_mwh, lowest_mwh FROM ranged
),
judged AS (
    SELECT
        side.meter,
        MAX(CASE WHEN registered.meter IS NULL AND @registrations > 0 THEN 1 ELSE 0 END) AS has_odd_code,
        MAX(CASE
            WHEN side.most_mwh >= declared.least_doubted AND side.most_mwh >= 100 * side.least_mwh THEN 1
            WHEN @run_id > 0 AND (side.lowest_mwh < declared.usual_low OR side.most_mwh > declared.usual_high) THEN 1
            WHEN code.energy_mwh IS NOT NULL THEN 1
            ELSE 0
        END) AS has_odd_range,
        MAX(CASE
            WHEN side.most_mwh > @market_mwh THEN 1
            WHEN side.figure = 'generated_mwh' AND 2 * side.most_mwh > plant.limit_mw THEN 1
            ELSE 0
        END) AS is_above_limit
    FROM side
    JOIN rulebook.figure AS declared ON declared.kind = 'meter-readings' AND declared.figure = side.figure
    LEFT JOIN doubts.error_code AS code ON code.energy_mwh = side.most_mwh
    LEFT JOIN market.meter AS registered ON registered.meter = side.meter AND registered.retired_load_id IS NULL
    LEFT JOIN doubts.plant_limit AS plant ON plant.facility = registered.facility
    GROUP BY side.meter
)
INSERT INTO ops.doubt_subject (run_id, kind, subject, has_odd_code, has_odd_range, is_above_limit)
SELECT @run_id, 'meter-readings', meter, has_odd_code, has_odd_range, is_above_limit
FROM judged
WHERE has_odd_code + has_odd_range + is_above_limit > 0;
