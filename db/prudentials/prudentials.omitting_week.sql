-- The weeks of which the prudentials count less than may be owed, though nothing is said to be unknown.
CREATE OR ALTER VIEW prudentials.omitting_week AS
WITH omitting AS (
    SELECT scope.trading_period, scope.from_date, 'These weeks omit charges that every participant has' AS omission
    FROM cautions.omission AS omitted
    JOIN runs.published_run AS published ON published.run_id = omitted.run_id
    JOIN ops.run_scope AS scope ON scope.run_id = omitted.run_id
    UNION
    SELECT preview.trading_period, preview.from_date, 'These weeks have only data to look back on, and are not counted'
    FROM ops.run_scope AS preview
    JOIN prudentials.first_week AS first_week ON first_week.trading_week > preview.from_date
    WHERE preview.scope_type = 'preview' AND preview.period_type = 'week'
)
SELECT omitting.trading_period, omitting.from_date, due.due_date, CAST(omitting.omission AS varchar(80)) AS omission
FROM omitting
JOIN calendar.invoice_date AS due ON due.trading_week = omitting.from_date AND due.adjustment_number = 0;
