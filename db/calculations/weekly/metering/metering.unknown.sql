-- With nobody else's plant, the Notional Wholesale Meter is only the mirror of one's own meters.
CREATE OR ALTER VIEW metering.unknown AS
SELECT
    lone.run_id, CAST(NULL AS nvarchar(64)) AS participant, CAST(NULL AS varchar(40)) AS charge, lone.trading_date,
    unsound.lacking
FROM ops.run_lone_day AS lone
CROSS JOIN (VALUES ('consumption_mwh'), ('regulated_mwh'), ('notional_wholesale_meter')) AS unsound (lacking);
