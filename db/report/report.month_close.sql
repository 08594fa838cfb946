-- Each month's close, draft or approved: who made it, what it recognises, and the accrual account's balance after it.
-- Grain: close_month, participant
-- Part of: the star
CREATE OR ALTER VIEW report.month_close AS
WITH recognised AS (
    SELECT
        close_id,
        CAST(SUM(amount) AS decimal(18, 2)) AS amount,
        CAST(SUM(estimated_amount) AS decimal(18, 2)) AS estimated_amount
    FROM ops.close_day
    GROUP BY close_id
),
accrued AS (
    SELECT closed.close_id, CAST(SUM(posted.amount) AS decimal(18, 2)) AS accrual_balance
    FROM ops.month_close AS closed
    JOIN ops.month_close AS so_far
        ON so_far.participant = closed.participant
        AND (so_far.close_month < closed.close_month OR so_far.close_id = closed.close_id)
    JOIN ops.close_posting AS posted ON posted.close_id = so_far.close_id AND posted.item = 'accrual'
    GROUP BY closed.close_id
),
cautioned AS (
    SELECT
        close_id,
        MAX(CASE WHEN caution IN ('serious', 'skipped') THEN 1 ELSE 0 END) AS has_serious_warnings,
        MAX(CASE WHEN caution IN ('omitted', 'skipped') THEN 1 ELSE 0 END) AS is_incomplete
    FROM ops.close_caution
    GROUP BY close_id
)
SELECT
    closed.close_month, closed.participant,
    CAST(CASE WHEN closed.approved_at IS NULL THEN 'draft' ELSE 'approved' END AS varchar(10)) AS status,
    CAST(COALESCE(recognised.amount, 0) AS decimal(18, 2)) AS amount,
    CAST(COALESCE(recognised.estimated_amount, 0) AS decimal(18, 2)) AS estimated_amount,
    CAST(COALESCE(accrued.accrual_balance, 0) AS decimal(18, 2)) AS accrual_balance,
    CAST(COALESCE(cautioned.has_serious_warnings, 0) AS bit) AS has_serious_warnings,
    CAST(COALESCE(cautioned.is_incomplete, 0) AS bit) AS is_incomplete,
    closed.drafted_by, closed.drafted_at, closed.approved_by, closed.approved_at, closed.reason,
    closed.load_id, closed.close_id
FROM ops.month_close AS closed
LEFT JOIN recognised ON recognised.close_id = closed.close_id
LEFT JOIN accrued ON accrued.close_id = closed.close_id
LEFT JOIN cautioned ON cautioned.close_id = closed.close_id;
