-- Each facility's Forced Outage refund, before and after its cap (clause 4.26.1A).
-- Grain: run_id, facility
CREATE OR ALTER VIEW history.facility_refund AS
SELECT
    x.run_id, r.trading_month, x.facility, x.uncapped_refund, x.refund, x.capacity_value, x.earlier_refunds,
    r.has_gaps
FROM result.facility_refund AS x
JOIN runs.finished_calculation AS r ON r.run_id = x.run_id AND r.calculation = 'refunds';
