-- The values that a load, or a run, was warned of, each with the worst of its rows. A load's own rows have no run.
-- Grain: run_id, load_id, doubt, subject
-- Dated by: first_date, last_date
CREATE OR ALTER VIEW report.doubtful_value AS
SELECT
    NULLIF(noted.run_id, 0) AS run_id, noted.load_id, loaded.source_file, noted.source_line, noted.kind, noted.doubt,
    noted.subject, noted.doubted_value, noted.doubted_date, noted.interval_number, noted.doubted_rows,
    noted.first_date, noted.last_date
FROM ops.doubt AS noted
JOIN ops.file_load AS loaded ON loaded.load_id = noted.load_id;
