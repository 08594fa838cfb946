-- Each meter's requirement, and the days for which each customer held it (Appendix 5).
-- Grain: run_id, meter, participant, load_class, from_notional
CREATE OR ALTER VIEW history.meter_requirement AS
SELECT
    x.run_id, r.trading_month, x.meter, x.participant, x.load_class, x.from_notional, x.is_new,
    x.meter_requirement_mw, x.days_held, x.days_in_month, r.has_gaps
FROM result.meter_requirement AS x
JOIN runs.finished_calculation AS r ON r.run_id = x.run_id AND r.calculation = 'ircr';
