-- Clauses 3.21.6 and 3.21.7 (inferred), in a Trading Interval that has no Forced Outage of its own:
--   FO(f,t) = the mean over its six D of max(0, RCOQ(f,D) - the remaining capacity of the last-submitted outage in
--             force), where a Forced Outage is in force in D, and otherwise of 0
-- Where D has no RCOQ of its own, that of its Trading Interval stands. With neither, it is not known, and counts as 0.
-- Grain: a run, an interval of the floor's window, and a facility.
CREATE OR ALTER PROCEDURE settle.derive_forced_outages @run_id int
AS
SET NOCOUNT ON;
EXEC runs.begin_step @run_id, 'settle.derive_forced_outages';
DELETE FROM result.derived_outage WHERE run_id = @run_id;

IF EXISTS (SELECT 1 FROM inputs.outage_register WHERE run_id = @run_id)
BEGIN
    WITH in_force AS (
        SELECT
            listed.run_id, run_day.trading_date, slot.interval_number, slot.dispatch_interval, listed.facility,
            listed.remaining_mw,
            MAX(CASE WHEN listed.outage_type = 'forced' THEN 1 ELSE 0 END) OVER (
                PARTITION BY run_day.trading_date, slot.dispatch_interval, listed.facility) AS is_forced,
            ROW_NUMBER() OVER (
                PARTITION BY run_day.trading_date, slot.dispatch_interval, listed.facility
                ORDER BY COALESCE(listed.submitted_at, listed.first_start) DESC, listed.remaining_mw) AS recency
        FROM inputs.outage_register AS listed
        JOIN ops.run_day AS run_day ON run_day.run_id = listed.run_id AND run_day.span = 'floor_window'
        CROSS JOIN calendar.dispatch_interval AS slot
        WHERE listed.run_id = @run_id AND listed.status IN ('approved', 'accepted')
            AND run_day.trading_date BETWEEN listed.from_date AND COALESCE(listed.to_date, run_day.trading_date)
            AND (run_day.trading_date > listed.from_date OR slot.dispatch_interval >= listed.from_dispatch_interval)
            AND (listed.to_date IS NULL OR run_day.trading_date < listed.to_date
                OR slot.dispatch_interval <= listed.to_dispatch_interval)
    ),
    short AS (
        SELECT
            in_force.trading_date, in_force.interval_number, in_force.facility,
            COALESCE(published.rcoq_mw, owed.rcoq_mw, supplied.rcoq_mw) - in_force.remaining_mw AS short_mw
        FROM in_force
        LEFT JOIN lookback.dispatch_obligation AS published
            ON published.run_id = in_force.run_id AND published.trading_date = in_force.trading_date
            AND published.dispatch_interval = in_force.dispatch_interval AND published.facility = in_force.facility
            AND published.span = 'floor_window'
        LEFT JOIN result.facility_obligation AS owed
            ON owed.run_id = in_force.run_id AND owed.trading_date = in_force.trading_date
            AND owed.interval_number = in_force.interval_number AND owed.facility = in_force.facility
        LEFT JOIN lookback.obligation AS supplied
            ON supplied.run_id = in_force.run_id AND supplied.trading_date = in_force.trading_date
            AND supplied.interval_number = in_force.interval_number AND supplied.facility = in_force.facility
            AND supplied.span = 'floor_window'
        LEFT JOIN lookback.outage AS stated
            ON stated.run_id = in_force.run_id AND stated.trading_date = in_force.trading_date
            AND stated.interval_number = in_force.interval_number AND stated.facility = in_force.facility
            AND stated.span = 'floor_window' AND stated.outage_type = 'forced'
        WHERE in_force.is_forced = 1 AND in_force.recency = 1 AND stated.run_id IS NULL
    )
    INSERT INTO result.derived_outage (
        run_id, trading_date, interval_number, facility, outage_mw, unknown_dispatch_intervals)
    SELECT
        @run_id, trading_date, interval_number, facility,
        CAST(CAST(SUM(GREATEST(COALESCE(short_mw, 0), 0)) AS decimal(14, 6)) / 6 AS decimal(12, 6)),
        COUNT(*) - COUNT(short_mw)
    FROM short
    GROUP BY trading_date, interval_number, facility;

    UPDATE result.facility_obligation
    SET forced_outage_mw = COALESCE(
        (
            SELECT MAX(derived.outage_mw)
            FROM result.derived_outage AS derived
            WHERE derived.run_id = @run_id AND derived.trading_date = facility_obligation.trading_date
                AND derived.interval_number = facility_obligation.interval_number
                AND derived.facility = facility_obligation.facility
        ),
        forced_outage_mw)
    WHERE run_id = @run_id AND facility_type <> 'non_scheduled_facility'
        AND facility IN (SELECT listed.facility FROM result.derived_outage AS listed WHERE listed.run_id = @run_id);
END;

DECLARE @rows int = (SELECT COUNT(*) FROM result.derived_outage WHERE run_id = @run_id);
EXEC runs.end_step @run_id, @rows;
