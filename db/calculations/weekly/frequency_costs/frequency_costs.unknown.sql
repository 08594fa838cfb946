-- What one participant's plant and load cannot tell of the market's frequency costs.
CREATE OR ALTER VIEW frequency_costs.unknown AS
WITH costed AS (
    SELECT
        cost.run_id, cost.trading_date, listed.cost_charge AS charge,
        MAX(CAST(cost.is_cost_supplied AS int)) AS has_supplied,
        MAX(CASE WHEN cost.is_cost_supplied = 0 AND cost.cost_to_share <> 0 THEN 1 ELSE 0 END) AS has_computed
    FROM result.dispatch_service_cost AS cost
    JOIN rulebook.frequency_service AS listed ON listed.service = cost.service
    GROUP BY cost.run_id, cost.trading_date, listed.cost_charge
),
covered AS (
    SELECT
        run_id, trading_date, charge, has_computed,
        MAX(has_supplied) OVER (PARTITION BY run_id, trading_date) AS is_day_supplied,
        MAX(has_supplied) OVER (PARTITION BY run_id, charge) AS is_charge_supplied
    FROM costed
),
uncosted AS (
    -- Supplied costs may leave out their zeros, but not a whole day or charge, nor what one's own plant was paid.
    SELECT covered.run_id, covered.trading_date, covered.charge
    FROM covered
    JOIN ops.run_lone_day AS lone ON lone.run_id = covered.run_id AND lone.trading_date = covered.trading_date
    WHERE covered.has_computed = 1 OR covered.is_day_supplied = 0 OR covered.is_charge_supplied = 0
),
rocof_need AS (
    SELECT run_id, trading_date, 'service_cost' AS lacking FROM uncosted WHERE charge = 'rocof_cost'
    UNION
    SELECT split.run_id, split.trading_date, 'rocof-requirements'
    FROM result.rocof_split AS split
    JOIN inputs.own_day AS own ON own.run_id = split.run_id AND own.trading_date = split.trading_date
    WHERE split.minimum_requirement IS NULL OR split.total_requirement IS NULL
),
rocof_bearer AS (
    SELECT run_id, trading_date, participant FROM result.rocof_share WHERE rocof_share > 0
    UNION
    SELECT run_id, trading_date, participant FROM result.runway_cost WHERE charge = 'rocof_cost'
),
unborne AS (
    SELECT DISTINCT cost.run_id, cost.trading_date, cost.charge
    FROM frequency_costs.dispatch_cost AS cost
    JOIN inputs.own_day AS own ON own.run_id = cost.run_id AND own.trading_date = cost.trading_date
    LEFT JOIN result.runway_share AS borne
        ON borne.run_id = cost.run_id AND borne.trading_date = cost.trading_date
        AND borne.dispatch_interval = cost.dispatch_interval
    WHERE cost.cost_to_share <> 0 AND borne.run_id IS NULL
)
SELECT
    lone.run_id, CAST(NULL AS nvarchar(64)) AS participant, CAST(NULL AS varchar(40)) AS charge, lone.trading_date,
    unsound.lacking
FROM ops.run_lone_day AS lone
CROSS JOIN (VALUES ('rocof_facility_mwh'), ('rocof_load_mwh')) AS unsound (lacking)

UNION ALL
SELECT run_id, NULL, charge, trading_date, 'service_cost' FROM uncosted

UNION ALL
SELECT run_id, NULL, NULL, trading_date, 'runway' FROM inputs.lone_dispatch_day

-- RoCoF has no amounts where it seems to have no cost.
UNION ALL
SELECT bearer.run_id, bearer.participant, 'rocof_cost', bearer.trading_date, rocof_need.lacking
FROM rocof_bearer AS bearer
JOIN rocof_need ON rocof_need.run_id = bearer.run_id AND rocof_need.trading_date = bearer.trading_date

-- A cost with nobody in its runway shows that dispatch is missing, and it could be that of any plant.
UNION ALL
SELECT DISTINCT holding.run_id, holding.participant, unborne.charge, holding.trading_date, 'runway'
FROM unborne
JOIN ops.run_facility AS holding ON holding.run_id = unborne.run_id AND holding.trading_date = unborne.trading_date
WHERE holding.is_dispatched = 1;
