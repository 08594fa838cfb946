-- history.refund_interval, for each month's published run alone.
CREATE OR ALTER VIEW report.refund_interval AS
SELECT
    h.run_id, h.trading_month, h.trading_date, h.interval_number, h.facility, h.participant, h.shortfall_cause,
    h.shortfall_mw, h.multiplier, h.rate, h.uncapped_refund, h.has_gaps
FROM history.refund_interval AS h
JOIN runs.published_run AS p ON p.run_id = h.run_id;
