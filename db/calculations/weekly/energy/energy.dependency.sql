-- A holiday matters only to a contract that goes by the Business Day.
CREATE OR ALTER VIEW energy.dependency AS
SELECT DISTINCT
    run_id, 'holidays' AS kind,
    trading_date AS from_date,
    trading_date AS to_date,
    CAST(NULL AS smallint) AS interval_number,
    CAST(NULL AS nvarchar(64)) AS subject,
    CAST(NULL AS varchar(40)) AS category
FROM energy.contracted_day
WHERE profile IN ('peak', 'off_peak');
