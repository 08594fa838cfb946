-- Appendix 2A (sourced). Among n facilities in ascending order of risk, with MW(0) = 0, the k-th has
--   Runway = Sum(i = 1..k) (MW(i) - MW(i-1)) / (MW(n) x (n + 1 - i))
-- With m network contingencies that count, N = max(0, their risk - the greatest facility risk) / their risk.
-- The runway among all facilities weighs 1 - N, and that among each contingency's causers weighs N / m.
-- Of equal risks, all but the first have a step of 0, so their order moves no runway.
-- Grain: a run, a Dispatch Interval, a contingency or null for all facilities, and a facility.
CREATE OR ALTER VIEW frequency_costs.runway_step AS
WITH network AS (
    SELECT
        run_id, trading_date, dispatch_interval,
        COUNT(DISTINCT contingency) AS contingencies,
        MAX(network_risk_mw) AS network_risk_mw,
        GREATEST(COALESCE(MAX(network_risk_mw) - MAX(risk_mw), 0), 0) AS excess_mw
    FROM frequency_costs.entrant
    GROUP BY run_id, trading_date, dispatch_interval
),
weighed AS (
    SELECT
        run_id, trading_date, dispatch_interval,
        1 - COALESCE(CAST(CAST(excess_mw AS decimal(31, 24)) / NULLIF(network_risk_mw, 0) AS decimal(18, 15)), 0)
            AS facility_weight,
        COALESCE(CAST(
            CAST(excess_mw AS decimal(31, 24)) / NULLIF(network_risk_mw * contingencies, 0) AS decimal(18, 15)), 0)
            AS contingency_weight
    FROM network
),
ordered AS (
    SELECT
        run_id, trading_date, interval_number, dispatch_interval, contingency, facility, participant, risk_mw,
        CAST(risk_mw - COALESCE(LAG(risk_mw) OVER (
            PARTITION BY run_id, trading_date, interval_number, dispatch_interval, contingency
            ORDER BY risk_mw, facility), 0) AS decimal(12, 6)) AS step_mw,
        CAST(COUNT(*) OVER (
            PARTITION BY run_id, trading_date, interval_number, dispatch_interval, contingency
            ORDER BY risk_mw, facility ROWS BETWEEN CURRENT ROW AND UNBOUNDED FOLLOWING) AS int) AS facilities_on_step,
        MAX(risk_mw) OVER (PARTITION BY run_id, trading_date, interval_number, dispatch_interval, contingency)
            AS greatest_mw
    FROM frequency_costs.entrant
),
climbed AS (
    SELECT
        run_id, trading_date, interval_number, dispatch_interval, contingency, facility, participant, risk_mw,
        step_mw, facilities_on_step, greatest_mw,
        CAST(SUM(CAST(CAST(step_mw AS decimal(31, 24)) / (greatest_mw * facilities_on_step) AS decimal(20, 18))) OVER (
            PARTITION BY run_id, trading_date, interval_number, dispatch_interval, contingency
            ORDER BY risk_mw, facility ROWS UNBOUNDED PRECEDING) AS decimal(18, 15)) AS runway
    FROM ordered
),
weighted AS (
    SELECT
        climbed.run_id, climbed.trading_date, climbed.interval_number, climbed.dispatch_interval, climbed.contingency,
        climbed.facility, climbed.participant, climbed.risk_mw, climbed.step_mw, climbed.facilities_on_step,
        climbed.greatest_mw, climbed.runway,
        CAST(
            CASE WHEN climbed.contingency IS NULL THEN weighed.facility_weight ELSE weighed.contingency_weight END
            AS decimal(18, 15)) AS runway_weight
    FROM climbed
    JOIN weighed
        ON weighed.run_id = climbed.run_id AND weighed.trading_date = climbed.trading_date
        AND weighed.dispatch_interval = climbed.dispatch_interval
)
SELECT
    run_id, trading_date, interval_number, dispatch_interval, contingency, facility, participant, risk_mw, step_mw,
    facilities_on_step, greatest_mw, runway, runway_weight
FROM weighted
WHERE runway_weight > 0;
