-- history.meter_requirement, for each month's published run alone.
CREATE OR ALTER VIEW report.meter_requirement AS
SELECT
    h.run_id, h.trading_month, h.meter, h.participant, h.load_class, h.from_notional, h.is_new,
    h.meter_requirement_mw, h.days_held, h.days_in_month, h.has_gaps
FROM history.meter_requirement AS h
JOIN runs.published_run AS p ON p.run_id = h.run_id;
