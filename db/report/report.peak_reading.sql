-- history.peak_reading, for each month's published run alone.
CREATE OR ALTER VIEW report.peak_reading AS
SELECT
    h.run_id, h.trading_month, h.meter, h.peak_set, h.trading_date, h.interval_number, h.net_consumed_mwh,
    h.has_gaps
FROM history.peak_reading AS h
JOIN runs.published_run AS p ON p.run_id = h.run_id;
