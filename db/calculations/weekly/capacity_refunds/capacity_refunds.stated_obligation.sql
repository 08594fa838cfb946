-- An RCOQ is as supplied for its Trading Interval, or else the mean of the operator's six.
-- Grain: a scope, an interval and a facility.
CREATE OR ALTER VIEW capacity_refunds.stated_obligation AS
WITH piece AS (
    SELECT
        run_id, trading_date, interval_number, facility, rcoq_mw AS supplied_mw,
        CAST(NULL AS decimal(12, 6)) AS published_mw
    FROM inputs.obligation
    UNION ALL
    SELECT run_id, trading_date, interval_number, facility, NULL, rcoq_mw FROM inputs.dispatch_obligation
)
SELECT
    run_id, trading_date, interval_number, facility,
    CASE WHEN COUNT(supplied_mw) = 0 THEN 1 ELSE 0 END AS is_published,
    COALESCE(MAX(supplied_mw), CAST(CAST(SUM(published_mw) AS decimal(14, 6)) / 6 AS decimal(12, 6))) AS rcoq_mw
FROM piece
GROUP BY run_id, trading_date, interval_number, facility
HAVING COUNT(supplied_mw) = 1 OR COUNT(published_mw) = 6;
