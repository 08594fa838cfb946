-- Appendix 2A: those on each runway. One is among all facilities, and one among the causers of each contingency.
-- Grain: a run, a Dispatch Interval, a contingency or null for all facilities, and a facility.
CREATE OR ALTER VIEW frequency_costs.entrant AS
SELECT
    run_id, trading_date, interval_number, dispatch_interval, facility, participant, risk_mw,
    CAST(NULL AS nvarchar(64)) AS contingency,
    CAST(NULL AS decimal(12, 6)) AS network_risk_mw
FROM result.facility_risk

UNION ALL
SELECT
    run_id, trading_date, interval_number, dispatch_interval, facility, participant, risk_mw, contingency,
    network_risk_mw
FROM frequency_costs.network_causer;
