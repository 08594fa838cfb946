-- history.ircr, for each month's published run alone.
CREATE OR ALTER VIEW report.ircr AS
SELECT
    h.run_id, h.trading_month, h.participant, h.ircr_mw, h.ilrcr_mw, h.ntdlrcr_mw, h.tdlrcr_mw, h.new_meter_mw,
    h.unscaled_mw, h.has_gaps
FROM history.ircr AS h
JOIN runs.published_run AS p ON p.run_id = h.run_id;
