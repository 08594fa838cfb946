-- history.facility_refund, for each month's published run alone.
CREATE OR ALTER VIEW report.facility_refund AS
SELECT
    h.run_id, h.trading_month, h.facility, h.uncapped_refund, h.refund, h.capacity_value, h.earlier_refunds,
    h.has_gaps
FROM history.facility_refund AS h
JOIN runs.published_run AS p ON p.run_id = h.run_id;
