-- A reading that is one of a register's error codes, and over five times any other of the meter's that day.
CREATE OR ALTER VIEW checks.meter_error_code AS
WITH coded AS (
    SELECT run_id, meter, trading_date, interval_number, consumed_mwh AS energy_mwh, load_id, source_line
    FROM searched.meter_reading
    WHERE has_odd_range = 1 AND consumed_mwh > 0.03
        AND consumed_mwh IN (SELECT code.energy_mwh FROM doubts.error_code AS code)

    UNION ALL
    SELECT run_id, meter, trading_date, interval_number, generated_mwh, load_id, source_line
    FROM searched.meter_reading
    WHERE has_odd_range = 1 AND generated_mwh > 0.03
        AND generated_mwh IN (SELECT code.energy_mwh FROM doubts.error_code AS code)
)
SELECT
    coded.run_id, 'meter-readings' AS kind, 'A reading looks like a meter''s error code' AS doubt,
    coded.meter AS subject, CAST(NULL AS varchar(40)) AS category, coded.trading_date AS first_date,
    coded.trading_date AS last_date,
    coded.interval_number, coded.energy_mwh AS doubted_value, coded.load_id, coded.source_line
FROM coded
JOIN market.meter_reading AS other ON other.trading_date = coded.trading_date AND other.meter = coded.meter
WHERE other.retired_load_id IS NULL
GROUP BY
    coded.run_id, coded.meter, coded.trading_date, coded.interval_number, coded.energy_mwh, coded.load_id,
    coded.source_line
HAVING coded.energy_mwh > 5 * MAX(GREATEST(
    CASE WHEN other.consumed_mwh <> coded.energy_mwh THEN other.consumed_mwh ELSE 0 END,
    CASE WHEN other.generated_mwh <> coded.energy_mwh THEN other.generated_mwh ELSE 0 END));
