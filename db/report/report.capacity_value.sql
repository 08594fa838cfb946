-- history.capacity_value, for each month's published run alone.
CREATE OR ALTER VIEW report.capacity_value AS
SELECT
    h.run_id, h.trading_month, h.facility, h.participant, h.capacity_credits_mw, h.credit_price, h.days_held,
    h.days_in_year, h.capacity_value, h.has_gaps
FROM history.capacity_value AS h
JOIN runs.published_run AS p ON p.run_id = h.run_id;
