-- Where each period with any data stands.
CREATE OR ALTER VIEW previews.period_status AS
WITH known AS (
    SELECT trading_period, MAX(has_own_data) AS has_own_data, MAX(run_id) AS published_run_id
    FROM (
        SELECT trading_period, has_own_data, CAST(NULL AS int) AS run_id FROM previews.known_period
        UNION ALL
        SELECT trading_period, 1, run_id FROM runs.published_run
    ) AS seen
    GROUP BY trading_period
),
stale AS (
    SELECT DISTINCT trading_period FROM staleness.stale_cause
),
previewed AS (
    SELECT
        preview.trading_period, preview.run_id,
        CASE
            WHEN EXISTS (SELECT 1 FROM ops.run_gap AS gap WHERE gap.run_id = preview.run_id) THEN 0
            WHEN EXISTS (SELECT 1 FROM runs.calculation_in_use AS used WHERE used.run_id = preview.run_id) THEN 1
            ELSE 0
        END AS is_ready
    FROM ops.run_scope AS preview
    WHERE preview.scope_type = 'preview'
),
attempted AS (
    SELECT
        attempt.trading_period, COUNT(gap.run_id) AS gaps,
        MAX(CASE WHEN attempt.status = 'failed' THEN 1 ELSE 0 END) AS has_failed
    FROM previews.standing_attempt AS attempt
    LEFT JOIN ops.run_gap AS gap ON gap.run_id = attempt.run_id
    GROUP BY attempt.trading_period
)
SELECT
    known.trading_period, period_row.period_type, period_row.trading_month, period_row.trading_week,
    period_row.last_date, known.has_own_data,
    CAST(CASE
        WHEN stale.trading_period IS NOT NULL THEN 'stale'
        WHEN known.published_run_id IS NOT NULL THEN 'published'
        WHEN previewed.is_ready = 1 AND COALESCE(attempted.gaps, 0) = 0 THEN 'ready'
        ELSE 'not_ready'
    END AS varchar(10)) AS status,
    known.published_run_id, previewed.run_id AS preview_run_id, COALESCE(attempted.has_failed, 0) AS has_failed,
    held.run_id AS held_run_id, CAST(held.held_because AS nvarchar(500)) AS held_because
FROM known
JOIN calendar.trading_period AS period_row ON period_row.trading_period = known.trading_period
LEFT JOIN stale ON stale.trading_period = known.trading_period
LEFT JOIN previewed ON previewed.trading_period = known.trading_period
LEFT JOIN attempted ON attempted.trading_period = known.trading_period
LEFT JOIN previews.held_period AS held ON held.trading_period = known.trading_period;
