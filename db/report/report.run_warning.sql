-- What each run warned of.
-- Grain: run_id, warning, subject
CREATE OR ALTER VIEW report.run_warning AS
SELECT
    noted.run_id, run.trading_month, noted.warning, noted.subject, run.trading_week, noted.calculation,
    CAST(COALESCE(CAST(noted.is_serious AS int), 0) AS bit) AS is_serious
FROM ops.run_warning AS noted
JOIN runs.dated_run AS run ON run.run_id = noted.run_id;
