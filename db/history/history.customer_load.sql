-- Each customer's load by class, before the ratios (Appendix 5).
-- Grain: run_id, participant
CREATE OR ALTER VIEW history.customer_load AS
SELECT
    x.run_id, r.trading_month, x.participant, x.ilrcr_mw, x.ntdl_mw, x.tdl_mw, x.dsm_mw, x.new_meter_mw, r.has_gaps
FROM result.customer_load AS x
JOIN runs.finished_calculation AS r ON r.run_id = x.run_id AND r.calculation = 'ircr';
