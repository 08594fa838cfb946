-- Uplift that nobody can bear.
CREATE OR ALTER VIEW energy_uplift.result_gap AS
SELECT
    total.run_id,
    'meter-readings' AS kind,
    'energy uplift is to be shared, but consumption adds to 0' AS problem,
    CAST(NULL AS nvarchar(64)) AS subject,
    total.trading_date,
    total.interval_number AS from_interval,
    total.interval_number AS to_interval
FROM result.uplift_total AS total
JOIN metering.sound_interval AS whole
    ON whole.run_id = total.run_id AND whole.trading_date = total.trading_date
    AND whole.interval_number = total.interval_number
WHERE total.cost_to_share <> 0 AND whole.total_consumption_mwh = 0;
