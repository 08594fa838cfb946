-- Every meter, with its latest registration and its customer. A meter with no customer is its own.
-- Grain: meter
CREATE OR ALTER VIEW report.dim_meter AS
WITH registered AS (
    SELECT
        meter, participant, customer, load_class, facility,
        ROW_NUMBER() OVER (PARTITION BY meter ORDER BY from_date DESC) AS recency
    FROM market.meter
    WHERE retired_load_id IS NULL
)
SELECT
    meter, participant AS latest_participant, CAST(COALESCE(customer, meter) AS nvarchar(400)) AS customer, load_class,
    facility
FROM registered
WHERE recency = 1;
