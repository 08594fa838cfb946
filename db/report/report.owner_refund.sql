-- history.owner_refund, for each month's published run alone.
CREATE OR ALTER VIEW report.owner_refund AS
SELECT
    h.run_id, h.trading_month, h.facility, h.participant, h.owner_part, h.refund, h.has_gaps
FROM history.owner_refund AS h
JOIN runs.published_run AS p ON p.run_id = h.run_id;
