-- Only a named adjustment reads the calendar and the rates.
CREATE OR ALTER VIEW statement.dependency AS
WITH stretch AS (
    SELECT
        named.run_id, named.trading_week,
        MIN(accrued.trading_date) AS from_date,
        COALESCE(MAX(accrued.trading_date), named.trading_week) AS to_date
    FROM runs.adjustment_run AS named
    LEFT JOIN ops.run_interest_day AS accrued ON accrued.run_id = named.run_id
    GROUP BY named.run_id, named.trading_week
)
SELECT
    stretch.run_id, needed.kind,
    CASE WHEN needed.kind = 'bank-bill-rates' THEN stretch.from_date ELSE stretch.trading_week END AS from_date,
    CASE
        WHEN needed.kind = 'settlement-dates' THEN stretch.trading_week
        WHEN needed.kind = 'holidays' THEN DATEADD(day, 1, stretch.to_date)
        ELSE stretch.to_date
    END AS to_date,
    CAST(NULL AS smallint) AS interval_number,
    CAST(NULL AS nvarchar(64)) AS subject,
    CAST(NULL AS varchar(40)) AS category
FROM stretch
CROSS JOIN (VALUES ('bank-bill-rates'), ('holidays'), ('settlement-dates')) AS needed (kind)
WHERE stretch.from_date IS NOT NULL OR needed.kind <> 'bank-bill-rates';
