-- history.consumption_share, for each month's published run alone.
CREATE OR ALTER VIEW report.consumption_share AS
SELECT
    h.run_id, h.trading_month, h.participant, h.consumption_share, h.is_supplied, h.adjusted_mwh,
    h.total_adjusted_mwh, h.has_gaps
FROM history.consumption_share AS h
JOIN runs.published_run AS p ON p.run_id = h.run_id;
