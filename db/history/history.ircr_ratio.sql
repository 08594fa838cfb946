-- The three published ratios (clause 10.5.1(f)ix).
-- Grain: run_id
CREATE OR ALTER VIEW history.ircr_ratio AS
SELECT
    x.run_id, r.trading_month, x.ntdl_ratio, x.tdl_ratio, x.total_ratio, x.is_supplied, x.requirement_mw,
    x.peak_demand_mw, r.has_gaps
FROM result.ircr_ratio AS x
JOIN runs.finished_calculation AS r ON r.run_id = x.run_id AND r.calculation = 'ircr';
