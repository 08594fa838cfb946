-- history.reserve_share, for each month's published run alone.
CREATE OR ALTER VIEW report.reserve_share AS
SELECT
    h.run_id, h.trading_month, h.trading_date, h.interval_number, h.participant, h.reserve_share, h.cost,
    h.is_supplied, h.weight, h.total_weight, h.has_gaps
FROM history.reserve_share AS h
JOIN runs.published_run AS p ON p.run_id = h.run_id;
