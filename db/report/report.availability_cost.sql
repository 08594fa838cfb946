-- history.availability_cost, for each month's published run alone.
CREATE OR ALTER VIEW report.availability_cost AS
SELECT
    h.run_id, h.trading_month, h.availability_cost, h.availability_cost_r, h.availability_cost_lf,
    h.spinning_reserve_payment, h.load_following_payment, h.titm, h.has_gaps
FROM history.availability_cost AS h
JOIN runs.published_run AS p ON p.run_id = h.run_id;
