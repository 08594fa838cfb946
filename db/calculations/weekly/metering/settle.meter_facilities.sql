-- Clause 9.5.2 (sourced): Metered Schedule = Loss Factor x sent out.
-- A missing value reaches a step, and counts as 0, only in a trial that allows gaps.
-- Grain: a run, an interval and a metered facility.
CREATE OR ALTER PROCEDURE settle.meter_facilities @run_id int
AS
SET NOCOUNT ON;
EXEC runs.begin_step @run_id, 'settle.meter_facilities';
DELETE FROM result.metered_schedule WHERE run_id = @run_id;

INSERT INTO result.metered_schedule (
    run_id, trading_date, interval_number, facility, participant, sent_out_mwh, metered_mwh, source, facility_type,
    loss_factor)
SELECT
    run_id, trading_date, interval_number, facility, participant,
    COALESCE(sent_out_mwh, 0),
    COALESCE(CAST(loss_factor * sent_out_mwh AS decimal(24, 15)), 0),
    source, facility_type,
    COALESCE(loss_factor, 0)
FROM metering.facility_interval
WHERE run_id = @run_id;

EXEC runs.end_step @run_id, @@ROWCOUNT;
