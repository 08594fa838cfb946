-- The loads of files that have not been withdrawn.
CREATE OR ALTER VIEW facts.standing_load AS
SELECT load_id, kind, first_date, last_date, rows_read, rows_added, scenario_id, extracted_at, message
FROM ops.file_load
WHERE status = 'loaded'
    AND load_id NOT IN (SELECT undoing.load_id FROM ops.load_withdrawal AS undoing)
    AND load_id NOT IN (SELECT withdrawn.load_id FROM facts.withdrawn_load AS withdrawn);
