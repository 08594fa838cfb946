-- Each Forced Outage Shortfall and its refund before any cap (clause 4.26.1A).
-- Grain: run_id, trading_date, interval_number, facility
CREATE OR ALTER VIEW history.refund_interval AS
SELECT
    x.run_id, r.trading_month, x.trading_date, x.interval_number, x.facility, x.participant, x.shortfall_cause,
    x.shortfall_mw, x.multiplier, x.rate, x.uncapped_refund, r.has_gaps
FROM result.refund_interval AS x
JOIN runs.finished_calculation AS r ON r.run_id = x.run_id AND r.calculation = 'refunds';
