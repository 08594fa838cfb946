-- What each load changed of the facts that a run read or would have read. Settings are judged by value elsewhere.
CREATE OR ALTER VIEW staleness.relevant_change AS
SELECT
    needed.run_id, needed.calculation, change.load_id, change.kind, change.from_date, change.to_date,
    change.interval_number, change.subject, change.category
FROM ops.run_dependency AS needed
JOIN ops.load_change AS change ON change.kind = needed.kind AND change.from_date = needed.from_date
WHERE change.interval_number = COALESCE(needed.interval_number, change.interval_number)
    AND (needed.category IS NULL OR needed.category = change.category)

UNION ALL
SELECT
    needed.run_id, needed.calculation, change.load_id, change.kind,
    GREATEST(change.from_date, needed.from_date), LEAST(change.to_date, needed.to_date),
    change.interval_number, change.subject, change.category
FROM ops.run_dependency AS needed
JOIN ops.load_change AS change
    ON change.kind = needed.kind AND change.from_date <= needed.to_date AND change.to_date >= needed.from_date
WHERE change.interval_number IS NULL AND change.kind <> 'settings'
    AND (needed.subject IS NULL OR needed.subject = change.subject)
    AND (needed.category IS NULL OR needed.category = change.category);
