-- history.ircr_ratio, for each month's published run alone.
CREATE OR ALTER VIEW report.ircr_ratio AS
SELECT
    h.run_id, h.trading_month, h.ntdl_ratio, h.tdl_ratio, h.total_ratio, h.is_supplied, h.requirement_mw,
    h.peak_demand_mw, h.has_gaps
FROM history.ircr_ratio AS h
JOIN runs.published_run AS p ON p.run_id = h.run_id;
