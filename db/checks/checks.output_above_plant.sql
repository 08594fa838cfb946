-- Energy sent out, or drawn, at a rate far above what its facility can reach.
CREATE OR ALTER VIEW checks.output_above_plant AS
WITH stated AS (
    SELECT
        run_id, facility, trading_date, interval_number, load_id, source_line,
        'generation' AS kind, CAST(NULL AS varchar(40)) AS category, sent_out_mwh AS doubted_value,
        CAST(2 * sent_out_mwh AS decimal(18, 9)) AS mw
    FROM searched.generation

    UNION ALL
    SELECT
        run_id, facility, trading_date, interval_number, load_id, source_line,
        'scada', NULL, scada_mwh, CAST(12 * scada_mwh AS decimal(18, 9))
    FROM searched.scada
)
SELECT
    stated.run_id, stated.kind,
    CASE
        WHEN plant.facility IS NULL THEN 'An output is more than the whole market''s demand'
        ELSE 'An output is far above the plant, going by its Capacity Credits'
    END AS doubt,
    stated.facility AS subject, stated.category, stated.trading_date AS first_date, stated.trading_date AS last_date,
    stated.interval_number, stated.doubted_value, stated.load_id, stated.source_line
FROM stated
CROSS JOIN doubts.market_limit AS whole
LEFT JOIN doubts.plant_limit AS plant ON plant.facility = stated.facility
WHERE ABS(stated.mw) > COALESCE(plant.limit_mw, whole.limit_mw);
