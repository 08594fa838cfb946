-- The ladder of each runway, which names no facility.
-- Grain: a run, a Dispatch Interval, a contingency or null for all facilities, and a step.
CREATE OR ALTER VIEW frequency_costs.explained_step AS
SELECT
    run_id, trading_date, interval_number, dispatch_interval, contingency, runway_weight, risk_mw,
    CAST(risk_mw - COALESCE(LAG(risk_mw) OVER (
        PARTITION BY run_id, trading_date, interval_number, dispatch_interval, contingency ORDER BY risk_mw, facility),
        0) AS decimal(12, 6)) AS step_mw,
    CAST(COUNT(*) OVER (
        PARTITION BY run_id, trading_date, interval_number, dispatch_interval, contingency ORDER BY risk_mw, facility
        ROWS BETWEEN CURRENT ROW AND UNBOUNDED FOLLOWING) AS int) AS facilities_on_step,
    MAX(risk_mw) OVER (PARTITION BY run_id, trading_date, interval_number, dispatch_interval, contingency)
        AS greatest_mw,
    runway
FROM result.facility_runway;
