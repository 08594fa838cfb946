-- Appendix 2A (sourced): a facility's share = its runway x that runway's weight. frequency_costs.runway_step has both.
-- Grain: a run, a Dispatch Interval, a contingency or null for all facilities, and a facility.
CREATE OR ALTER PROCEDURE settle.find_runways @run_id int
AS
SET NOCOUNT ON;
EXEC runs.begin_step @run_id, 'settle.find_runways';
DELETE FROM result.facility_runway WHERE run_id = @run_id;

INSERT INTO result.facility_runway (
    run_id, trading_date, interval_number, dispatch_interval, contingency, facility, participant, risk_mw, runway,
    runway_weight, runway_share)
SELECT
    @run_id, trading_date, interval_number, dispatch_interval, contingency, facility, participant, risk_mw,
    runway, runway_weight,
    CAST(runway * runway_weight AS decimal(18, 15)) AS runway_share
FROM frequency_costs.runway_step
WHERE run_id = @run_id;

EXEC runs.end_step @run_id, @@ROWCOUNT;
