-- history.peak_interval, for each month's published run alone.
CREATE OR ALTER VIEW report.peak_interval AS
SELECT
    h.run_id, h.trading_month, h.peak_set, h.trading_date, h.interval_number, h.is_supplied, h.demand_mw, h.has_gaps
FROM history.peak_interval AS h
JOIN runs.published_run AS p ON p.run_id = h.run_id;
