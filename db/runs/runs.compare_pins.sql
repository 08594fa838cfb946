-- What two runs saw differently, each difference under its cause.
CREATE OR ALTER PROCEDURE runs.compare_pins @from_run_id int, @to_run_id int
AS
SET NOCOUNT ON;
DECLARE @first_load int = (SELECT MIN(load_id) FROM ops.run WHERE run_id IN (@from_run_id, @to_run_id));
DECLARE @last_load int = (SELECT MAX(load_id) FROM ops.run WHERE run_id IN (@from_run_id, @to_run_id));

WITH pin AS (
    SELECT
        'scope' AS cause, 0 AS load_id,
        CONCAT('days ', a.from_date, ' to ', a.to_date, ' became ', b.from_date, ' to ', b.to_date) AS detail
    FROM ops.run_scope AS a
    JOIN ops.run_scope AS b ON b.run_id = @to_run_id
    WHERE a.run_id = @from_run_id AND (a.from_date <> b.from_date OR a.to_date <> b.to_date)

    UNION ALL
    SELECT
        CASE WHEN a.is_requested <> b.is_requested THEN 'scope' ELSE 'rules' END, 0,
        CASE
            WHEN a.is_requested <> b.is_requested
                THEN CONCAT(a.calculation, ' was asked for in run ', CASE WHEN a.is_requested = 1 THEN a.run_id ELSE b.run_id END, ' only')
            ELSE CONCAT(COALESCE(a.rule_version, 'no rule'), ' became ', COALESCE(b.rule_version, 'no rule'), ' for ', a.calculation)
        END
    FROM ops.run_calculation AS a
    JOIN ops.run_calculation AS b ON b.run_id = @to_run_id AND b.calculation = a.calculation
    WHERE a.run_id = @from_run_id
        AND (a.is_requested <> b.is_requested OR (a.is_requested = 1 AND COALESCE(a.rule_version, '') <> COALESCE(b.rule_version, '')))

    UNION ALL
    SELECT
        CASE
            WHEN l.kind IN ('prices', 'outages', 'generation') THEN l.kind
            WHEN l.kind IN ('meters', 'meter-readings') THEN 'meters'
            ELSE 'other_inputs'
        END,
        l.load_id,
        CONCAT('load ', l.load_id, ' (', l.source_file, '): ', l.kind, ', rows added ', l.rows_added, ', superseded ', l.rows_superseded, ', withdrawn ', l.rows_withdrawn)
    FROM ops.file_load AS l
    WHERE l.load_id > @first_load AND l.load_id <= @last_load
        AND l.load_id IN (SELECT d.load_id FROM runs.relevant_load AS d WHERE d.run_id IN (@from_run_id, @to_run_id))

    UNION ALL
    SELECT
        'earlier_months', 0,
        CONCAT('refunds of ', a.earlier_month, ': run ', COALESCE(CAST(a.earlier_run_id AS varchar(10)), 'none'),
            ' became run ', COALESCE(CAST(b.earlier_run_id AS varchar(10)), 'none'))
    FROM ops.run_earlier_month AS a
    JOIN ops.run_earlier_month AS b ON b.run_id = @to_run_id AND b.earlier_month = a.earlier_month
    WHERE a.run_id = @from_run_id AND COALESCE(a.earlier_run_id, 0) <> COALESCE(b.earlier_run_id, 0)

    UNION ALL
    SELECT 'settings', 0, CONCAT(a.setting, ': ', a.setting_value, ' became ', b.setting_value)
    FROM ops.run_setting AS a
    JOIN ops.run_setting AS b ON b.run_id = @to_run_id AND b.setting = a.setting
    WHERE a.run_id = @from_run_id AND a.setting_value <> b.setting_value
)
SELECT c.cause_number, c.cause, CAST(p.detail AS nvarchar(1200)) AS detail
FROM pin AS p
JOIN ops.cause AS c ON c.cause = p.cause
ORDER BY c.cause_number, p.load_id, p.detail;
