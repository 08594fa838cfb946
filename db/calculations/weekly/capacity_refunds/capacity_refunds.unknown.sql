-- The market's spare capacity, refunds and rebate weights need other participants' credits, and their output.
CREATE OR ALTER VIEW capacity_refunds.unknown AS
WITH lone_day AS (
    SELECT run_id, trading_date FROM ops.run_lone_day
    UNION
    SELECT run_id, trading_date FROM inputs.lone_credit_day
)
SELECT
    lone.run_id, CAST(NULL AS nvarchar(64)) AS participant, CAST(NULL AS varchar(40)) AS charge, lone.trading_date,
    unsound.lacking
FROM lone_day AS lone
CROSS JOIN (VALUES ('spare_mw'), ('capacity_refunds'), ('rebate_weight_mw')) AS unsound (lacking);
