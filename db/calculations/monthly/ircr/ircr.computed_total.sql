-- Ratios that were not supplied rest on every meter in the market.
CREATE OR ALTER VIEW ircr.computed_total AS
SELECT
    run_id, CAST(NULL AS nvarchar(64)) AS participant, 'ircr' AS charge, CAST(NULL AS date) AS trading_date,
    'loaded_meters' AS total
FROM result.ircr_ratio
WHERE is_supplied = 0;
