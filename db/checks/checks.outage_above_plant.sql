-- An outage of far more MW than its facility has.
CREATE OR ALTER VIEW checks.outage_above_plant AS
WITH stated AS (
    SELECT
        run_id, facility, trading_date, interval_number, load_id, source_line,
        'outages' AS kind, LEFT(outage_type, 40) AS category, outage_mw AS doubted_value, outage_mw AS mw
    FROM searched.outage
)
SELECT
    stated.run_id, stated.kind,
    CASE
        WHEN plant.facility IS NULL THEN 'An outage is more than the whole market''s demand'
        ELSE 'An outage is far above the plant, going by its Capacity Credits'
    END AS doubt,
    stated.facility AS subject, stated.category, stated.trading_date AS first_date, stated.trading_date AS last_date,
    stated.interval_number, stated.doubted_value, stated.load_id, stated.source_line
FROM stated
CROSS JOIN doubts.market_limit AS whole
LEFT JOIN doubts.plant_limit AS plant ON plant.facility = stated.facility
WHERE ABS(stated.mw) > COALESCE(plant.limit_mw, whole.limit_mw);
