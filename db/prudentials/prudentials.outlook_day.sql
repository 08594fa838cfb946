-- The day from which the outlook's views look ahead: today, or in a warehouse of past weeks, the day after its data.
CREATE OR ALTER VIEW prudentials.outlook_day AS
SELECT LEAST(CAST(SYSUTCDATETIME() AS date), DATEADD(day, 1, MAX(to_date))) AS as_at
FROM ops.run_scope
WHERE scope_type = 'preview' AND period_type = 'week';
