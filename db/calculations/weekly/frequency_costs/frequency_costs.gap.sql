-- What Appendices 2A and 2B need and lack.
CREATE OR ALTER VIEW frequency_costs.gap AS
WITH rocof_bought AS (
    -- An uplift alone can also give RoCoF a cost. That shows only in the results.
    SELECT run_id, trading_date, interval_number, dispatch_interval
    FROM inputs.service_cost
    WHERE service = 'rocof' AND service_cost <> 0
    UNION
    SELECT paid.run_id, paid.trading_date, paid.interval_number, paid.dispatch_interval
    FROM frequency_services.priced_enablement AS paid
    LEFT JOIN inputs.service_cost AS supplied
        ON supplied.run_id = paid.run_id AND supplied.trading_date = paid.trading_date
        AND supplied.dispatch_interval = paid.dispatch_interval AND supplied.service = paid.service
    WHERE paid.service = 'rocof' AND supplied.run_id IS NULL
    GROUP BY paid.run_id, paid.trading_date, paid.interval_number, paid.dispatch_interval
    HAVING MAX(paid.sessm_refund) = 0 AND MAX(CASE
        WHEN paid.clearing_price > 0 AND paid.enablement > 0 AND paid.performance_factor > 0 THEN 1 ELSE 0 END) = 1
),
piece AS (
    SELECT
        bought.run_id, bought.trading_date, bought.interval_number,
        'rocof-requirements' AS kind,
        'RoCoF has a cost, but no requirements' AS problem,
        CAST(NULL AS nvarchar(64)) AS subject
    FROM rocof_bought AS bought
    LEFT JOIN inputs.rocof_requirement AS needed
        ON needed.run_id = bought.run_id AND needed.trading_date = bought.trading_date
        AND needed.dispatch_interval = bought.dispatch_interval
    LEFT JOIN inputs.own_day AS own
        ON own.run_id = bought.run_id AND own.trading_date = bought.trading_date
    WHERE (needed.minimum_requirement IS NULL OR needed.total_requirement IS NULL) AND own.run_id IS NULL

    UNION
    SELECT
        run_id, trading_date, interval_number, 'network-risks',
        'the rows of one contingency are blank, or disagree on its Network Risk', contingency
    FROM inputs.network_risk
    GROUP BY run_id, trading_date, interval_number, dispatch_interval, contingency
    HAVING COUNT(network_risk_mw) < COUNT(*) OR MIN(network_risk_mw) <> MAX(network_risk_mw)

    UNION
    SELECT
        cleared.run_id, cleared.trading_date, cleared.interval_number, 'dispatch-targets',
        'blank cleared_mw, and no risk_mw', cleared.facility
    FROM inputs.dispatch_target AS cleared
    JOIN ops.run_facility AS holding
        ON holding.run_id = cleared.run_id AND holding.trading_date = cleared.trading_date
        AND holding.facility = cleared.facility
    LEFT JOIN inputs.facility_risk AS published
        ON published.run_id = cleared.run_id AND published.trading_date = cleared.trading_date
        AND published.dispatch_interval = cleared.dispatch_interval AND published.facility = cleared.facility
    WHERE COALESCE(cleared.cleared_mw, cleared.risk_mw, published.risk_mw) IS NULL AND holding.is_dispatched = 1

    UNION
    SELECT run_id, trading_date, interval_number, 'facilities', 'a risk_mw with no registration', facility
    FROM frequency_costs.stated_risk
    WHERE participant IS NULL

    UNION
    SELECT run_id, trading_date, interval_number, 'cost-shares', 'blank cost_share', participant
    FROM inputs.cost_share
    WHERE cost_share IS NULL
)
SELECT run_id, kind, problem, subject, trading_date, interval_number AS from_interval, interval_number AS to_interval
FROM piece;
