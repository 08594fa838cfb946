-- Each warning that money may be wrong, on each line that it reaches. A doubtful value has its place.
-- Grain: run_id, participant, charge, warning, subject, load_id
-- Part of: the star
CREATE OR ALTER VIEW history.line_warning AS
SELECT
    traced.run_id, run.trading_month, run.trading_week, traced.participant, traced.charge, traced.warning,
    traced.subject, traced.is_serious, traced.doubted_value, traced.doubted_date, traced.interval_number,
    traced.load_id, traced.source_file, traced.source_line, traced.acknowledged_because
FROM cautions.traced_warning AS traced
JOIN runs.dated_run AS run ON run.run_id = traced.run_id
WHERE run.status = 'succeeded';
