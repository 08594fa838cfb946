-- history.participant_refund, for each month's published run alone.
CREATE OR ALTER VIEW report.participant_refund AS
SELECT
    h.run_id, h.trading_month, h.participant, h.forced_outage_refund, h.net_stem_refund, h.capacity_cost_refund,
    h.capacity_value, h.earlier_refunds, h.has_gaps
FROM history.participant_refund AS h
JOIN runs.published_run AS p ON p.run_id = h.run_id;
