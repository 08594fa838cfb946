-- An estimate that a load put in the place of an actual reading, which happens where files have no update times.
CREATE OR ALTER VIEW checks.estimate_after_actual AS
SELECT
    scope.run_id, scope.kind, 'An estimate replaced an actual reading, and may be older' AS doubt,
    reading.meter AS subject, CAST(NULL AS varchar(40)) AS category,
    reading.trading_date AS first_date, reading.trading_date AS last_date,
    reading.interval_number, reading.consumed_mwh AS doubted_value, reading.load_id, reading.source_line
FROM ops.doubt_day AS scope
JOIN market.meter_reading AS earlier ON earlier.trading_date = scope.trading_date
JOIN market.meter_reading AS reading
    ON reading.trading_date = earlier.trading_date AND reading.interval_number = earlier.interval_number
    AND reading.meter = earlier.meter AND reading.load_id = earlier.retired_load_id
WHERE scope.run_id = 0 AND scope.kind = 'meter-readings'
    AND earlier.retired_load_id > 0 AND earlier.retired_load_id >= scope.first_load_id AND earlier.quality LIKE 'A%'
    AND reading.quality LIKE 'E%' AND reading.retired_load_id IS NULL AND reading.consumed_mwh <> earlier.consumed_mwh
    AND reading.load_id NOT IN (SELECT withdrawal.load_id FROM ops.load_withdrawal AS withdrawal);
