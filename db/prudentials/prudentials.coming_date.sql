-- The dates on the timeline of each week that has data.
CREATE OR ALTER VIEW prudentials.coming_date AS
SELECT dated.trading_week, dated.date_name, dated.due_date
FROM calendar.week_date AS dated
JOIN ops.run_scope AS preview ON preview.from_date = dated.trading_week
WHERE preview.scope_type = 'preview' AND preview.period_type = 'week';
