-- Grain: a run, and a Dispatch Interval in which a network contingency counts.
CREATE OR ALTER VIEW frequency_costs.explained_weight AS
SELECT
    causer.run_id, causer.trading_date, causer.interval_number, causer.dispatch_interval,
    MAX(causer.network_risk_mw) AS network_risk_mw,
    MAX(entrant.risk_mw) AS greatest_mw,
    CAST(COUNT(DISTINCT causer.contingency) AS int) AS contingencies
FROM frequency_costs.network_causer AS causer
JOIN result.facility_risk AS entrant
    ON entrant.run_id = causer.run_id AND entrant.trading_date = causer.trading_date
    AND entrant.dispatch_interval = causer.dispatch_interval
GROUP BY causer.run_id, causer.trading_date, causer.interval_number, causer.dispatch_interval;
