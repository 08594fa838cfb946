-- What one participant's plant and load cannot tell of the market's frequency costs.
CREATE OR ALTER VIEW frequency_costs.unknown AS
WITH rocof_need AS (
    SELECT costed.run_id, costed.trading_date, 'service_cost' AS lacking
    FROM result.dispatch_service_cost AS costed
    JOIN ops.run_lone_day AS lone ON lone.run_id = costed.run_id AND lone.trading_date = costed.trading_date
    WHERE costed.service = 'rocof' AND costed.is_cost_supplied = 0
    UNION
    SELECT split.run_id, split.trading_date, 'rocof_load_mwh'
    FROM result.rocof_split AS split
    JOIN frequency_costs.unshared_rocof_day AS unshared
        ON unshared.run_id = split.run_id AND unshared.trading_date = split.trading_date
    WHERE split.minimum_requirement IS NULL OR split.total_requirement IS NULL
),
rocof_bearer AS (
    SELECT DISTINCT run_id, trading_date, participant FROM result.rocof_share WHERE rocof_share > 0
),
undispatched AS (
    SELECT own.run_id, own.trading_date
    FROM inputs.own_day AS own
    LEFT JOIN (SELECT DISTINCT run_id FROM inputs.dispatch_target) AS cleared ON cleared.run_id = own.run_id
    WHERE cleared.run_id IS NULL
)
SELECT
    lone.run_id, CAST(NULL AS nvarchar(64)) AS participant, CAST(NULL AS varchar(40)) AS charge, lone.trading_date,
    unsound.lacking
FROM ops.run_lone_day AS lone
CROSS JOIN (VALUES ('service_cost'), ('rocof_facility_mwh'), ('rocof_load_mwh')) AS unsound (lacking)

UNION ALL
SELECT run_id, NULL, NULL, trading_date, 'runway' FROM inputs.lone_dispatch_day

-- RoCoF has no amounts where it seems to have no cost.
UNION ALL
SELECT bearer.run_id, bearer.participant, 'rocof_cost', bearer.trading_date, rocof_need.lacking
FROM rocof_bearer AS bearer
JOIN rocof_need ON rocof_need.run_id = bearer.run_id AND rocof_need.trading_date = bearer.trading_date

-- With no dispatch loaded at all, it is not known whether a facility is in the runway.
UNION ALL
SELECT DISTINCT holding.run_id, holding.participant, costed.charge, holding.trading_date, 'runway'
FROM undispatched
JOIN ops.run_facility AS holding
    ON holding.run_id = undispatched.run_id AND holding.trading_date = undispatched.trading_date
JOIN frequency_costs.dispatch_cost AS costed
    ON costed.run_id = holding.run_id AND costed.trading_date = holding.trading_date
WHERE holding.is_dispatched = 1 AND costed.cost_to_share <> 0;
