-- The published periods that read one which a load has made stale, and so may soon be stale themselves.
CREATE OR ALTER VIEW staleness.stale_source AS
SELECT
    published.trading_period, origin.source_period, declared.source_figures, declared.source_use,
    declared.names_source_figures, cause.load_id, cause.reason
FROM runs.published_run AS published
JOIN ops.run_source AS origin ON origin.run_id = published.run_id
JOIN runs.calculation_in_use AS used ON used.run_id = origin.run_id AND used.calculation = origin.calculation
JOIN rulebook.calculation AS declared ON declared.calculation = origin.calculation
JOIN staleness.stale_cause AS cause ON cause.trading_period = origin.source_period
WHERE cause.load_id IS NOT NULL;
