-- How much of each day the continuous series cover.
-- Grain: trading_date, kind
CREATE OR ALTER VIEW report.coverage AS
WITH subject_day AS (
    SELECT
        trading_date,
        'generation' AS kind,
        facility AS subject,
        COUNT(sent_out_mwh) AS values_loaded
    FROM market.generation
    WHERE retired_load_id IS NULL
    GROUP BY trading_date, facility

    UNION ALL
    SELECT trading_date, 'meter-readings', meter, COUNT(consumed_mwh)
    FROM report.meter_reading
    GROUP BY trading_date, meter
),
counted AS (
    SELECT
        trading_date,
        'prices' AS kind,
        COUNT(*) AS values_loaded
    FROM report.price
    GROUP BY trading_date

    UNION ALL
    SELECT trading_date, 'system-demand', COUNT(*)
    FROM report.system_demand
    GROUP BY trading_date

    UNION ALL
    SELECT subject_day.trading_date, subject_day.kind, SUM(subject_day.values_loaded)
    FROM subject_day
    JOIN facts.metered_subject AS registered
        ON registered.kind = subject_day.kind AND registered.subject = subject_day.subject
        AND subject_day.trading_date BETWEEN registered.from_date AND registered.to_date
    GROUP BY subject_day.trading_date, subject_day.kind
)
SELECT
    counted.trading_date,
    CAST(counted.kind AS varchar(40)) AS kind,
    CAST(counted.values_loaded AS int) AS values_loaded,
    CAST(48 * CASE
        WHEN counted.kind IN ('prices', 'system-demand') THEN 1
        ELSE (
            SELECT COUNT(*)
            FROM facts.metered_subject AS registered
            WHERE registered.kind = counted.kind
                AND counted.trading_date BETWEEN registered.from_date AND registered.to_date
        )
    END AS int) AS values_expected
FROM counted;
