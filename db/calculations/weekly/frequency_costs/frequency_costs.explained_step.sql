-- The ladder of each runway, which names no facility.
-- Grain: a run, a Dispatch Interval, a contingency or null for all facilities, and a step.
CREATE OR ALTER VIEW frequency_costs.explained_step AS
SELECT
    run_id, trading_date, interval_number, dispatch_interval, contingency, runway_weight, risk_mw, step_mw,
    facilities_on_step, greatest_mw, runway
FROM frequency_costs.runway_step;
