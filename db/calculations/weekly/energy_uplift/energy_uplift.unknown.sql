-- One's own uplift says nothing of the market's.
CREATE OR ALTER VIEW energy_uplift.unknown AS
SELECT
    lone.run_id, CAST(NULL AS nvarchar(64)) AS participant, CAST(NULL AS varchar(40)) AS charge, lone.trading_date,
    unsound.lacking
FROM ops.run_lone_day AS lone
CROSS JOIN (VALUES ('energy_uplift')) AS unsound (lacking);
