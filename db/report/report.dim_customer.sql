-- Every customer that a meter has ever had.
-- Grain: customer
CREATE OR ALTER VIEW report.dim_customer AS
SELECT CAST(COALESCE(customer, meter) AS nvarchar(400)) AS customer, CAST(COUNT(DISTINCT meter) AS int) AS meters
FROM market.meter
WHERE retired_load_id IS NULL
GROUP BY COALESCE(customer, meter);
