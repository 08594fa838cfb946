-- How much of each day the continuous series cover.
-- Grain: trading_date, kind
CREATE OR ALTER VIEW report.coverage AS
WITH counted AS (
    SELECT trading_date, 'prices' AS kind, COUNT(*) AS values_loaded FROM report.price GROUP BY trading_date
    UNION ALL
    SELECT trading_date, 'system-demand', COUNT(*) FROM report.system_demand GROUP BY trading_date
    UNION ALL
    SELECT trading_date, 'generation', COUNT(sent_out_mwh) FROM market.generation WHERE retired_load_id IS NULL GROUP BY trading_date
    UNION ALL
    SELECT trading_date, 'meter-readings', COUNT(*) FROM report.meter_reading GROUP BY trading_date
)
SELECT
    c.trading_date, CAST(c.kind AS varchar(40)) AS kind, CAST(c.values_loaded AS int) AS values_loaded,
    CAST(48 * CASE c.kind
        WHEN 'generation' THEN (
            SELECT COUNT(*) FROM market.facility AS f
            WHERE f.retired_load_id IS NULL AND f.facility_type IN ('scheduled_generator', 'non_scheduled_generator', 'intermittent_generator')
                AND c.trading_date BETWEEN f.from_date AND COALESCE(f.to_date, CAST('9999-12-31' AS date)))
        WHEN 'meter-readings' THEN (
            SELECT COUNT(*) FROM market.meter AS m
            WHERE m.retired_load_id IS NULL AND c.trading_date BETWEEN m.from_date AND COALESCE(m.to_date, CAST('9999-12-31' AS date)))
        ELSE 1
    END AS int) AS values_expected
FROM counted AS c;
