-- Every day on which interest runs needs a rate.
CREATE OR ALTER VIEW statement.gap AS
SELECT
    run_id,
    'bank-bill-rates' AS kind,
    'no Bank Bill Rate' AS problem,
    CAST(NULL AS nvarchar(64)) AS subject,
    trading_date,
    1 AS from_interval,
    48 AS to_interval
FROM ops.run_interest_day
WHERE bank_bill_rate IS NULL;
