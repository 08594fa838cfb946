-- Meter readings as they now stand. A missing half hour has no row, and a null consumption is unknown.
-- Grain: meter, trading_date, interval_number
CREATE OR ALTER VIEW report.meter_reading AS
SELECT
    meter, trading_date, interval_number, consumed_mwh, generated_mwh,
    CAST(CASE
        WHEN quality = 'E' OR generated_quality = 'E' THEN 'E'
        WHEN quality = 'S' OR generated_quality = 'S' THEN 'S'
        WHEN quality = 'F' OR generated_quality = 'F' THEN 'F'
        WHEN quality = 'N' AND consumed_mwh IS NULL THEN generated_quality
        ELSE COALESCE(quality, NULLIF(generated_quality, 'N'))
    END AS nvarchar(64)) AS quality
FROM market.meter_reading
WHERE retired_load_id IS NULL AND (consumed_mwh IS NOT NULL OR generated_quality <> 'N');
