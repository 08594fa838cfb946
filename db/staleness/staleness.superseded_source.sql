-- The periods that a scope read, and that have since been published or published again.
CREATE OR ALTER VIEW staleness.superseded_source AS
SELECT
    origin.run_id, origin.calculation, origin.source_period, origin.source_run_id,
    published.run_id AS published_run_id
FROM ops.run_source AS origin
JOIN runs.published_run AS published ON published.trading_period = origin.source_period
WHERE COALESCE(origin.source_run_id, 0) <> published.run_id;
