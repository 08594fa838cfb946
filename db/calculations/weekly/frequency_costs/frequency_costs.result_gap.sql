-- The costs that cannot be split, or that nobody can bear.
CREATE OR ALTER VIEW frequency_costs.result_gap AS
WITH rocof_groups AS (
    SELECT DISTINCT run_id, trading_date, interval_number, groups_present FROM result.rocof_share
),
piece AS (
    SELECT
        split.run_id, split.trading_date, split.interval_number,
        'rocof-requirements' AS kind,
        'RoCoF has a cost, but no requirements' AS problem,
        CAST(NULL AS nvarchar(64)) AS subject
    FROM result.rocof_split AS split
    LEFT JOIN inputs.own_day AS own
        ON own.run_id = split.run_id AND own.trading_date = split.trading_date
    WHERE (split.minimum_requirement IS NULL OR split.total_requirement IS NULL) AND own.run_id IS NULL

    UNION
    SELECT
        costed.run_id, costed.trading_date, costed.interval_number, 'dispatch-targets',
        'a cost is to be shared by the runway, but no facility takes part in it', costed.charge
    FROM frequency_costs.dispatch_cost AS costed
    LEFT JOIN result.runway_share AS borne
        ON borne.run_id = costed.run_id AND borne.trading_date = costed.trading_date
        AND borne.dispatch_interval = costed.dispatch_interval
    LEFT JOIN inputs.own_day AS own ON own.run_id = costed.run_id AND own.trading_date = costed.trading_date
    WHERE costed.cost_to_share <> 0 AND borne.run_id IS NULL AND own.run_id IS NULL

    UNION
    SELECT
        costed.run_id, costed.trading_date, costed.interval_number, 'meter-readings',
        'a cost is to be shared, but the energy that causes it adds to 0', costed.charge
    FROM frequency_costs.interval_cost AS costed
    JOIN metering.sound_interval AS whole
        ON whole.run_id = costed.run_id AND whole.trading_date = costed.trading_date
        AND whole.interval_number = costed.interval_number
    JOIN rocof_groups
        ON rocof_groups.run_id = costed.run_id AND rocof_groups.trading_date = costed.trading_date
        AND rocof_groups.interval_number = costed.interval_number
    WHERE costed.cost_to_share <> 0 AND costed.is_share_supplied = 0
        AND ((costed.cost = 'regulation' AND whole.total_regulated_mwh = 0)
            OR (costed.cost = 'contingency_lower' AND whole.total_consumption_mwh = 0)
            OR (costed.cost = 'rocof_minimum' AND rocof_groups.groups_present = 0 AND whole.is_lone = 0))
)
SELECT run_id, kind, problem, subject, trading_date, interval_number AS from_interval, interval_number AS to_interval
FROM piece;
