-- An obligation, a shortfall or an instruction far above what its facility can reach.
CREATE OR ALTER VIEW checks.obligation_above_plant AS
WITH stated AS (
    SELECT
        run_id, facility, trading_date, interval_number, load_id, source_line,
        'obligations' AS kind, CAST(NULL AS varchar(40)) AS category, rcoq_mw AS doubted_value, rcoq_mw AS mw
    FROM searched.obligation

    UNION ALL
    SELECT
        run_id, facility, trading_date, interval_number, load_id, source_line,
        'capacity-shortfalls', NULL, shortfall_mw, shortfall_mw
    FROM searched.capacity_shortfall

    UNION ALL
    SELECT
        run_id, facility, trading_date, interval_number, load_id, source_line,
        'dispatch-instructions', NULL, qualifying_mwh, 2 * qualifying_mwh
    FROM searched.dispatch_instruction

    UNION ALL
    SELECT
        run_id, facility, trading_date, interval_number, load_id, source_line,
        'dispatch-instructions', NULL, resource_plan_mwh, 2 * resource_plan_mwh
    FROM searched.dispatch_instruction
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
