-- Every file that was offered, with what it changed or why it was refused.
-- Grain: load_id
-- Dated by: first_date, last_date
CREATE OR ALTER VIEW report.file_load AS
SELECT
    loaded.load_id, loaded.loaded_at, loaded.source_file, loaded.kind, loaded.status, loaded.rows_read,
    loaded.rows_added, loaded.rows_superseded, loaded.rows_withdrawn, loaded.first_date, loaded.last_date,
    loaded.message, loaded.sha256, loaded.loaded_by, named.scenario, withdrawn.withdrawal_load_id
FROM ops.file_load AS loaded
LEFT JOIN ops.scenario AS named ON named.scenario_id = loaded.scenario_id
LEFT JOIN facts.withdrawn_load AS withdrawn ON withdrawn.load_id = loaded.load_id;
