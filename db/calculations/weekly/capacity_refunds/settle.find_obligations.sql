-- Clauses 4.12.4 to 4.12.6 (sourced). Storage is min(CC, its storage credits) in the storage obligation intervals.
-- RCOQ is as supplied, or else:
--   scheduled        max(0, CC - min(CC, its storage credits) + Storage - PO - PPO)
--   semi-scheduled   max(0, Storage - PO - PPO), as its other credits are assumed to be intermittent
--   any other        0
-- A non-scheduled facility has no Forced Outage.
-- Grain: a run, an interval and a facility with credits.
CREATE OR ALTER PROCEDURE settle.find_obligations @run_id int
AS
SET NOCOUNT ON;
EXEC runs.begin_step @run_id, 'settle.find_obligations';
DELETE FROM result.facility_obligation WHERE run_id = @run_id;

WITH outage AS (
    SELECT
        trading_date, interval_number, facility,
        MAX(CASE WHEN outage_type = 'forced' THEN outage_mw END) AS forced_mw,
        MAX(CASE WHEN outage_type = 'planned' THEN outage_mw END) AS planned_mw,
        MAX(CASE WHEN outage_type = 'refund_payable_planned' THEN outage_mw END) AS refund_payable_mw,
        MAX(CASE WHEN outage_type = 'stem_planned' THEN outage_mw END) AS stem_planned_mw
    FROM inputs.outage
    WHERE run_id = @run_id
    GROUP BY trading_date, interval_number, facility
),
credited AS (
    SELECT
        held.run_id, held.trading_date, slot.interval_number, held.facility, held.participant, held.facility_type,
        held.is_dispatched, held.is_operating, held.capacity_credits_mw,
        COALESCE(held.annual_price, 0) AS annual_price,
        held.capacity_credits_mw - LEAST(held.capacity_credits_mw, held.storage_credits_mw) AS other_credits_mw,
        CASE
            WHEN slot.interval_number BETWEEN obliged.first_interval AND obliged.last_interval
                THEN LEAST(held.capacity_credits_mw, held.storage_credits_mw)
            ELSE 0
        END AS storage_mw,
        CASE WHEN held.facility_type = 'non_scheduled_facility' THEN 0 ELSE COALESCE(outage.forced_mw, 0) END
            AS forced_mw,
        COALESCE(outage.planned_mw, 0) AS planned_mw,
        COALESCE(outage.refund_payable_mw, 0) AS refund_payable_mw,
        COALESCE(outage.stem_planned_mw, 0) AS stem_planned_mw
    FROM capacity_refunds.held_credit AS held
    CROSS JOIN calendar.trading_interval AS slot
    LEFT JOIN capacity_refunds.storage_day AS obliged
        ON obliged.run_id = held.run_id AND obliged.trading_date = held.trading_date
    LEFT JOIN outage
        ON outage.trading_date = held.trading_date AND outage.facility = held.facility
        AND outage.interval_number = slot.interval_number
    WHERE held.run_id = @run_id AND held.capacity_credits_mw > 0
)
INSERT INTO result.facility_obligation (
    run_id, trading_date, interval_number, facility, participant, facility_type, is_dispatched, is_operating,
    capacity_credits_mw, annual_price, storage_mw, forced_outage_mw, planned_outage_mw, refund_payable_mw,
    stem_planned_mw, is_supplied, rcoq_mw)
SELECT
    @run_id, credited.trading_date, credited.interval_number, credited.facility, participant, facility_type,
    is_dispatched, is_operating, capacity_credits_mw, annual_price, storage_mw,
    forced_mw, planned_mw, refund_payable_mw, stem_planned_mw,
    CASE WHEN supplied.rcoq_mw IS NULL THEN 0 ELSE 1 END AS is_supplied,
    COALESCE(supplied.rcoq_mw, CASE facility_type
        WHEN 'scheduled_facility' THEN GREATEST(other_credits_mw + storage_mw - planned_mw - refund_payable_mw, 0)
        WHEN 'semi_scheduled_facility' THEN GREATEST(storage_mw - planned_mw - refund_payable_mw, 0)
        ELSE 0
    END) AS rcoq_mw
FROM credited
LEFT JOIN capacity_refunds.stated_obligation AS supplied
    ON supplied.run_id = credited.run_id AND supplied.trading_date = credited.trading_date
    AND supplied.interval_number = credited.interval_number AND supplied.facility = credited.facility;

EXEC runs.end_step @run_id, @@ROWCOUNT;
