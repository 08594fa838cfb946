-- What each unpublished period still lacks, as ranges. A gap that shows only in results is known once a run has met it.
CREATE OR ALTER VIEW previews.period_gap AS
WITH searched AS (
    SELECT run_id, trading_period FROM ops.run_scope WHERE scope_type = 'preview'
    UNION
    SELECT run_id, trading_period FROM previews.standing_attempt
)
SELECT DISTINCT
    searched.trading_period, gap.calculation, gap.kind, gap.problem, gap.subject,
    gap.from_date, gap.from_interval, gap.to_date, gap.to_interval
FROM searched
JOIN ops.run_gap AS gap ON gap.run_id = searched.run_id
WHERE searched.trading_period NOT IN (SELECT trading_period FROM runs.published_run);
