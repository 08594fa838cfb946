-- A meter that reads more than the whole market uses, or far more than the facility that it names can make.
CREATE OR ALTER VIEW checks.reading_above_market AS
SELECT
    reading.run_id, 'meter-readings' AS kind, 'A reading is more than the whole market''s demand' AS doubt,
    reading.meter AS subject, CAST(NULL AS varchar(40)) AS category, reading.trading_date AS first_date,
    reading.trading_date AS last_date,
    reading.interval_number, GREATEST(reading.consumed_mwh, reading.generated_mwh) AS doubted_value,
    reading.load_id, reading.source_line
FROM searched.meter_reading AS reading
WHERE GREATEST(reading.consumed_mwh, reading.generated_mwh) > (SELECT 0.5 * limit_mw FROM doubts.market_limit)

UNION ALL
SELECT
    reading.run_id, 'meter-readings', 'A meter''s generation is far above its plant, going by the Capacity Credits',
    reading.meter, NULL, reading.trading_date, reading.trading_date,
    reading.interval_number, reading.generated_mwh, reading.load_id, reading.source_line
FROM searched.meter_reading AS reading
JOIN market.meter AS registered
    ON registered.meter = reading.meter
    AND reading.trading_date BETWEEN registered.from_date AND COALESCE(registered.to_date, reading.trading_date)
JOIN doubts.plant_limit AS plant ON plant.facility = registered.facility
WHERE registered.retired_load_id IS NULL AND reading.generated_mwh > 0 AND 2 * reading.generated_mwh > plant.limit_mw;
