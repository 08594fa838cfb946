-- history.reserve_cost_share, for each month's published run alone.
CREATE OR ALTER VIEW report.reserve_cost_share AS
SELECT
    h.run_id, h.trading_month, h.participant, h.reserve_cost_share, h.margin_cost, h.contract_cost, h.summed_shares,
    h.has_gaps
FROM history.reserve_cost_share AS h
JOIN runs.published_run AS p ON p.run_id = h.run_id;
