-- Records, and warns of, the estimates and substitutes among the readings of registered meters on which a run depends.
-- A side of a half hour takes the worst quality of its channels.
CREATE OR ALTER PROCEDURE channels.note_estimates @run_id int
AS
SET NOCOUNT ON;
DELETE FROM ops.run_estimate WHERE run_id = @run_id;

DECLARE @calculation varchar(40) = (
    SELECT MIN(calculation) FROM staleness.used_fact WHERE run_id = @run_id AND kind = 'meter-readings');
IF @calculation IS NULL
    RETURN;

-- Most often there are none, which an engine can tell from what it knows of each block of rows.
DECLARE @first_date date = (
    SELECT MIN(from_date) FROM staleness.used_fact WHERE run_id = @run_id AND kind = 'meter-readings');
DECLARE @last_date date = (
    SELECT MAX(to_date) FROM staleness.used_fact WHERE run_id = @run_id AND kind = 'meter-readings');
IF NOT EXISTS (
    SELECT 1 FROM market.meter_reading WHERE trading_date BETWEEN @first_date AND @last_date
        AND quality > 'A'
    UNION ALL
    SELECT 1 FROM market.meter_reading WHERE trading_date BETWEEN @first_date AND @last_date
        AND generated_quality > 'A')
    RETURN;

DECLARE @load_id int = (SELECT load_id FROM ops.run WHERE run_id = @run_id);
WITH used_slot AS (
    SELECT DISTINCT used.from_date AS trading_date, slot.interval_number
    FROM staleness.used_fact AS used
    JOIN calendar.trading_interval AS slot
        ON slot.interval_number = COALESCE(used.interval_number, slot.interval_number)
    WHERE used.run_id = @run_id AND used.kind = 'meter-readings'
),
inexact AS (
    SELECT
        reading.meter, reading.trading_date, reading.consumed_mwh, reading.generated_mwh,
        LEFT(reading.quality, 1) AS consumed_flag,
        -- A meter-readings file has one quality for both sides.
        LEFT(COALESCE(reading.generated_quality, reading.quality), 1) AS generated_flag
    FROM used_slot
    JOIN market.meter_reading AS reading
        ON reading.trading_date = used_slot.trading_date AND reading.interval_number = used_slot.interval_number
    WHERE (reading.quality <> 'A' OR reading.generated_quality <> 'A') AND reading.consumed_mwh IS NOT NULL
        AND reading.load_id <= @load_id AND (reading.retired_load_id IS NULL OR reading.retired_load_id > @load_id)
),
daily AS (
    SELECT
        meter, trading_date, consumed_flag, generated_flag,
        COUNT(*) AS half_hours,
        SUM(consumed_mwh) AS consumed_mwh,
        SUM(generated_mwh) AS generated_mwh
    FROM inexact
    GROUP BY meter, trading_date, consumed_flag, generated_flag
)
INSERT INTO ops.run_estimate (run_id, meter, quality, half_hours, consumed_mwh, generated_mwh, first_date, last_date)
SELECT
    @run_id, daily.meter, named.quality, SUM(daily.half_hours),
    SUM(CASE WHEN daily.consumed_flag = named.flag THEN daily.consumed_mwh ELSE 0 END),
    SUM(CASE WHEN daily.generated_flag = named.flag THEN daily.generated_mwh ELSE 0 END),
    MIN(daily.trading_date), MAX(daily.trading_date)
FROM daily
JOIN inputs.meter AS registered
    ON registered.meter = daily.meter
    AND daily.trading_date BETWEEN registered.from_date AND COALESCE(registered.to_date, daily.trading_date)
CROSS JOIN (VALUES ('E', 'estimate'), ('S', 'substitute'), ('F', 'final substitute')) AS named (flag, quality)
WHERE registered.run_id = @run_id AND named.flag IN (daily.consumed_flag, daily.generated_flag)
GROUP BY daily.meter, named.quality;

WITH ranked AS (
    SELECT
        meter, quality,
        ROW_NUMBER() OVER (PARTITION BY quality ORDER BY consumed_mwh + generated_mwh DESC, meter) AS place,
        COUNT(*) OVER (PARTITION BY quality) AS meters,
        CAST(SUM(consumed_mwh + generated_mwh) OVER (PARTITION BY quality) AS decimal(24, 3)) AS energy_mwh
    FROM ops.run_estimate
    WHERE run_id = @run_id
)
INSERT INTO ops.run_warning (run_id, calculation, warning, subject)
SELECT
    @run_id, @calculation,
    CONCAT(
        energy_mwh, ' MWh of the readings used are ', quality, 's, at ', meters,
        CASE WHEN meters = 1 THEN ' meter' ELSE ' meters' END,
        CASE WHEN meters > 10 THEN '. The ten with the most' END),
    meter
FROM ranked
WHERE place <= 10;
