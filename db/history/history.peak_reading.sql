-- Each meter's consumption in the peak intervals that measure it (Appendix 5).
-- Grain: run_id, meter, trading_date, interval_number
CREATE OR ALTER VIEW history.peak_reading AS
SELECT
    x.run_id, r.trading_month, x.meter, x.peak_set, x.trading_date, x.interval_number, x.net_consumed_mwh,
    r.has_gaps
FROM result.peak_reading AS x
JOIN runs.finished_calculation AS r ON r.run_id = x.run_id AND r.calculation = 'ircr';
