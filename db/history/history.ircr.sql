-- Each customer's Individual Reserve Capacity Requirement (Appendix 5).
-- Grain: run_id, participant
CREATE OR ALTER VIEW history.ircr AS
SELECT
    x.run_id, r.trading_month, x.participant, x.ircr_mw, x.ilrcr_mw, x.ntdlrcr_mw, x.tdlrcr_mw, x.new_meter_mw,
    x.unscaled_mw, r.has_gaps
FROM result.ircr AS x
JOIN runs.finished_calculation AS r ON r.run_id = x.run_id AND r.calculation = 'ircr';
