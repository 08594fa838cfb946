-- The intervals in which a registered meter has no reading.
-- Grain: a scope, a meter, and one interval or a whole day.
CREATE OR ALTER VIEW inputs.missing_reading AS
WITH read_day AS (
    -- A day's readings as one bit each, so that a single pass finds both how many are missing and which.
    SELECT reading.run_id, reading.trading_date, reading.meter, SUM(slot.day_bit) AS read_bits
    FROM inputs.meter_reading AS reading
    JOIN calendar.trading_interval AS slot ON slot.interval_number = reading.interval_number
    WHERE reading.consumed_mwh IS NOT NULL
    GROUP BY reading.run_id, reading.trading_date, reading.meter
),
short_day AS (
    SELECT
        meter.run_id, meter.trading_date, meter.meter, meter.participant, meter.measures,
        CAST(COALESCE(read_day.read_bits, 0) AS bigint) AS read_bits
    FROM inputs.meter_day AS meter
    LEFT JOIN read_day
        ON read_day.run_id = meter.run_id AND read_day.trading_date = meter.trading_date
        AND read_day.meter = meter.meter
    WHERE COALESCE(read_day.read_bits, 0) < (SELECT SUM(day_bit) FROM calendar.trading_interval)
)
SELECT
    short_day.run_id, short_day.meter, short_day.participant, short_day.measures, short_day.trading_date,
    slot.interval_number AS from_interval,
    CASE WHEN short_day.read_bits = 0 THEN 48 ELSE slot.interval_number END AS to_interval
FROM short_day
CROSS JOIN calendar.trading_interval AS slot
WHERE (short_day.read_bits & slot.day_bit) = 0 AND (short_day.read_bits > 0 OR slot.interval_number = 1);
