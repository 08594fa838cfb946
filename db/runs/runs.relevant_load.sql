-- The loads that changed a fact on which a run depends, whether before or after the run.
CREATE OR ALTER VIEW runs.relevant_load AS
SELECT d.run_id, c.load_id
FROM runs.interval_dependency AS d
JOIN ops.load_change AS c ON c.kind = d.kind AND c.from_date = d.trading_date
WHERE d.interval_number IS NULL OR d.interval_number = c.interval_number
UNION
SELECT d.run_id, c.load_id
FROM runs.span_dependency AS d
JOIN ops.load_change AS c ON c.kind = d.kind AND c.from_date <= d.to_date AND c.to_date >= d.from_date
WHERE (d.subject IS NULL OR d.subject = c.subject) AND (d.category IS NULL OR d.category = c.category);
