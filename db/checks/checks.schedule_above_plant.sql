-- A target or an enablement far above what its facility can reach. RoCoF is in MWs, and has no such limit.
CREATE OR ALTER VIEW checks.schedule_above_plant AS
WITH stated AS (
    SELECT
        run_id, facility, trading_date, interval_number, load_id, source_line,
        'dispatch-targets' AS kind, CAST(NULL AS varchar(40)) AS category, cleared_mw AS doubted_value, cleared_mw AS mw
    FROM searched.dispatch_target

    UNION ALL
    SELECT
        run_id, facility, trading_date, interval_number, load_id, source_line,
        'enablements', NULL, enablement, enablement
    FROM searched.enablement
    WHERE service <> 'rocof'
)
SELECT
    stated.run_id, stated.kind,
    CASE
        WHEN plant.facility IS NULL THEN 'A quantity is more than the whole market''s demand'
        ELSE 'A quantity is far above the plant, going by its Capacity Credits'
    END AS doubt,
    stated.facility AS subject, stated.category, stated.trading_date AS first_date, stated.trading_date AS last_date,
    stated.interval_number, stated.doubted_value, stated.load_id, stated.source_line
FROM stated
CROSS JOIN doubts.market_limit AS whole
LEFT JOIN doubts.plant_limit AS plant ON plant.facility = stated.facility
WHERE ABS(stated.mw) > COALESCE(plant.limit_mw, whole.limit_mw);
