-- The run that the record has for each invoice: its latest entry.
CREATE OR ALTER VIEW invoices.recorded AS
WITH entered AS (
    SELECT
        trading_period, adjustment_number, run_id, entry_type, recorded_by, recorded_at,
        ROW_NUMBER() OVER (PARTITION BY trading_period, adjustment_number ORDER BY entry_id DESC) AS recency
    FROM ops.publication
    WHERE adjustment_number IS NOT NULL
)
SELECT trading_period, adjustment_number, run_id, entry_type, recorded_by, recorded_at FROM entered WHERE recency = 1;
