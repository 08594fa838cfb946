-- Appendix 2A (sourced): a facility's risk is the risk_mw of its target, or else the operator's published risk, or else
-- its cleared MW plus its Regulation Raise enablement. It takes part in the runway at 10 MW or more, if it is scheduled
-- or semi-scheduled or its target has a risk_mw.
-- Grain: a scope, a Dispatch Interval and a facility that takes part. The participant is null if it is not registered.
CREATE OR ALTER VIEW frequency_costs.stated_risk AS
WITH piece AS (
    SELECT
        run_id, trading_date, interval_number, dispatch_interval, facility, risk_mw, cleared_mw AS dispatched_mw,
        CAST(NULL AS decimal(12, 6)) AS published_mw
    FROM inputs.dispatch_target
    UNION ALL
    SELECT run_id, trading_date, interval_number, dispatch_interval, facility, NULL, enablement, NULL
    FROM inputs.enablement
    WHERE service = 'regulation_raise'
    UNION ALL
    SELECT run_id, trading_date, interval_number, dispatch_interval, facility, NULL, NULL, risk_mw
    FROM inputs.facility_risk
),
risk AS (
    SELECT
        run_id, trading_date, interval_number, dispatch_interval, facility,
        COUNT(risk_mw) AS stated_risks,
        CAST(COALESCE(MAX(risk_mw), MAX(published_mw), SUM(dispatched_mw)) AS decimal(12, 6)) AS risk_mw
    FROM piece
    GROUP BY run_id, trading_date, interval_number, dispatch_interval, facility
)
SELECT
    risk.run_id, risk.trading_date, risk.interval_number, risk.dispatch_interval, risk.facility, holding.participant,
    risk.risk_mw
FROM risk
JOIN frequency_costs.parameter AS in_force
    ON in_force.run_id = risk.run_id AND in_force.trading_date = risk.trading_date
LEFT JOIN ops.run_facility AS holding
    ON holding.run_id = risk.run_id AND holding.trading_date = risk.trading_date
    AND holding.facility = risk.facility
WHERE risk.risk_mw >= in_force.least_runway_risk_mw AND (holding.is_dispatched = 1 OR risk.stated_risks > 0);
