-- Each warning that was traced to a line, with where its value is.
CREATE OR ALTER VIEW cautions.traced_warning AS
SELECT
    marked.run_id, marked.participant, marked.charge, marked.warning, marked.subject,
    CAST(CASE WHEN marked.acknowledgement_id IS NULL THEN 1 ELSE 0 END AS bit) AS is_serious,
    marked.doubted_value, marked.doubted_date, marked.interval_number, marked.load_id, loaded.source_file,
    marked.source_line, known.reason AS acknowledged_because
FROM ops.line_warning AS marked
LEFT JOIN ops.file_load AS loaded ON loaded.load_id = marked.load_id
LEFT JOIN ops.acknowledgement AS known ON known.acknowledgement_id = marked.acknowledgement_id;
