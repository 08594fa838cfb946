-- A meter that reads more than the whole market uses, or far more than the facility that it names can make.
-- A file in the wrong unit has millions of the first sort, so a load is given only the worst of each day. A run is
-- given each, because it may read only some intervals.
CREATE OR ALTER VIEW checks.reading_above_market AS
WITH worst AS (
    SELECT
        run_id, meter, trading_date, load_id,
        CASE WHEN run_id > 0 THEN interval_number END AS only_interval,
        MAX(GREATEST(consumed_mwh, generated_mwh)) AS energy_mwh,
        COUNT(*) AS doubted_rows
    FROM searched.meter_reading
    WHERE is_above_limit = 1
        AND GREATEST(consumed_mwh, generated_mwh)
            > (SELECT CAST(0.5 * limit_mw AS decimal(18, 9)) FROM doubts.market_limit)
    GROUP BY run_id, meter, trading_date, load_id, CASE WHEN run_id > 0 THEN interval_number END
)
SELECT
    worst.run_id, 'meter-readings' AS kind, 'A reading is more than the whole market''s demand' AS doubt,
    worst.meter AS subject, CAST(NULL AS varchar(40)) AS category, worst.trading_date AS first_date,
    worst.trading_date AS last_date, MIN(reading.interval_number) AS interval_number,
    worst.energy_mwh AS doubted_value, worst.load_id, MIN(reading.source_line) AS source_line, worst.doubted_rows
FROM worst
JOIN market.meter_reading AS reading
    ON reading.trading_date = worst.trading_date AND reading.meter = worst.meter AND reading.load_id = worst.load_id
    AND GREATEST(reading.consumed_mwh, reading.generated_mwh) = worst.energy_mwh
WHERE reading.retired_load_id IS NULL AND COALESCE(worst.only_interval - reading.interval_number, 0) = 0
GROUP BY
    worst.run_id, worst.meter, worst.trading_date, worst.load_id, worst.only_interval, worst.energy_mwh,
    worst.doubted_rows

UNION ALL
SELECT
    reading.run_id, 'meter-readings', 'A meter''s generation is far above its plant, going by the Capacity Credits',
    reading.meter, NULL, reading.trading_date, reading.trading_date,
    reading.interval_number, reading.generated_mwh, reading.load_id, reading.source_line, 1
FROM searched.meter_reading AS reading
JOIN market.meter AS registered
    ON registered.meter = reading.meter
    AND reading.trading_date BETWEEN registered.from_date AND COALESCE(registered.to_date, reading.trading_date)
JOIN doubts.plant_limit AS plant ON plant.facility = registered.facility
WHERE reading.is_above_limit = 1 AND registered.retired_load_id IS NULL AND reading.generated_mwh > 0
    AND 2 * reading.generated_mwh > plant.limit_mw;
