-- history.generator_weight, for each month's published run alone.
CREATE OR ALTER VIEW report.generator_weight AS
SELECT
    h.run_id, h.trading_month, h.trading_date, h.interval_number, h.facility, h.participant, h.applicable_mw,
    h.block_number, h.weight, h.has_gaps
FROM history.generator_weight AS h
JOIN runs.published_run AS p ON p.run_id = h.run_id;
