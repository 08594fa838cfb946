-- The Net STEM Shortfall of each STEM position (clause 4.26.2).
-- Grain: run_id, trading_date, interval_number, participant
CREATE OR ALTER VIEW history.net_stem_shortfall AS
SELECT
    x.run_id, r.trading_month, x.trading_date, x.interval_number, x.participant, x.rtfo_mw, x.shortfall_mw,
    x.rcoq_mw, x.capa_mw, x.dsq_mw, x.msq_mw, x.multiplier, x.rate, x.uncapped_refund, r.has_gaps
FROM result.net_stem_shortfall AS x
JOIN runs.finished_calculation AS r ON r.run_id = x.run_id AND r.calculation = 'refunds';
