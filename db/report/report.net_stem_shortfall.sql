-- history.net_stem_shortfall, for each month's published run alone.
CREATE OR ALTER VIEW report.net_stem_shortfall AS
SELECT
    h.run_id, h.trading_month, h.trading_date, h.interval_number, h.participant, h.rtfo_mw, h.shortfall_mw,
    h.rcoq_mw, h.capa_mw, h.dsq_mw, h.msq_mw, h.multiplier, h.rate, h.uncapped_refund, h.has_gaps
FROM history.net_stem_shortfall AS h
JOIN runs.published_run AS p ON p.run_id = h.run_id;
