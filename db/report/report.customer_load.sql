-- history.customer_load, for each month's published run alone.
CREATE OR ALTER VIEW report.customer_load AS
SELECT
    h.run_id, h.trading_month, h.participant, h.ilrcr_mw, h.ntdl_mw, h.tdl_mw, h.dsm_mw, h.new_meter_mw, h.has_gaps
FROM history.customer_load AS h
JOIN runs.published_run AS p ON p.run_id = h.run_id;
