-- The peak intervals that the run used (Appendix 5).
-- Grain: run_id, peak_set, trading_date, interval_number
CREATE OR ALTER VIEW history.peak_interval AS
SELECT
    x.run_id, r.trading_month, x.peak_set, x.trading_date, x.interval_number, x.is_supplied, x.demand_mw, r.has_gaps
FROM result.peak_interval AS x
JOIN runs.finished_calculation AS r ON r.run_id = x.run_id AND r.calculation = 'ircr';
