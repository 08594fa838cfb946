-- history.compensation, for each month's published run alone.
CREATE OR ALTER VIEW report.compensation AS
SELECT
    h.run_id, h.trading_month, h.participant, h.own_compensation, h.consumption_share, h.total_compensation,
    h.recovered_amount, h.amount, h.has_gaps
FROM history.compensation AS h
JOIN runs.published_run AS p ON p.run_id = h.run_id;
