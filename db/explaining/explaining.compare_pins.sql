-- What two runs saw differently, each difference under its cause.
CREATE OR ALTER PROCEDURE explaining.compare_pins @from_run_id int, @to_run_id int
AS
SET NOCOUNT ON;
DECLARE @first_load int = (SELECT MIN(load_id) FROM ops.run WHERE run_id IN (@from_run_id, @to_run_id));
DECLARE @last_load int = (SELECT MAX(load_id) FROM ops.run WHERE run_id IN (@from_run_id, @to_run_id));
DECLARE @period_type varchar(5) = (SELECT period_type FROM ops.run_scope WHERE run_id = @to_run_id);

WITH ruled AS (
    SELECT
        made.run_id, made.calculation, made.is_requested, made.is_in_use,
        CASE
            WHEN COUNT(pinned.rule_version) > 1 THEN CONCAT(MIN(pinned.rule_version), ' and ', MAX(pinned.rule_version))
            ELSE COALESCE(MIN(pinned.rule_version), 'no rule')
        END AS versions
    FROM ops.run_calculation AS made
    LEFT JOIN ops.run_rule AS pinned ON pinned.run_id = made.run_id AND pinned.calculation = made.calculation
    WHERE made.run_id IN (@from_run_id, @to_run_id)
    GROUP BY made.run_id, made.calculation, made.is_requested, made.is_in_use
),
pin AS (
    SELECT
        'scope' AS cause, 0 AS load_id,
        CONCAT('days ', earlier.from_date, ' to ', earlier.to_date, ' became ', later.from_date, ' to ', later.to_date)
            AS detail
    FROM ops.run_scope AS earlier
    JOIN ops.run_scope AS later ON later.run_id = @to_run_id
    WHERE earlier.run_id = @from_run_id AND (earlier.from_date <> later.from_date OR earlier.to_date <> later.to_date)

    UNION ALL
    SELECT
        'scope', 0,
        CONCAT(
            earlier.calculation, ' was asked for in run ',
            CASE WHEN earlier.is_requested = 1 THEN earlier.run_id ELSE later.run_id END, ' only')
    FROM ruled AS earlier
    JOIN ruled AS later ON later.run_id = @to_run_id AND later.calculation = earlier.calculation
    WHERE earlier.run_id = @from_run_id AND earlier.is_requested <> later.is_requested

    UNION ALL
    SELECT 'rules', 0, CONCAT(earlier.versions, ' became ', later.versions, ' for ', earlier.calculation)
    FROM ruled AS earlier
    JOIN ruled AS later ON later.run_id = @to_run_id AND later.calculation = earlier.calculation
    WHERE earlier.run_id = @from_run_id AND earlier.versions <> later.versions
        AND (later.is_requested = 1 OR later.is_in_use = 1)

    UNION ALL
    SELECT
        declared.cause, loaded.load_id,
        CONCAT(
            'load ', loaded.load_id, ' (', loaded.source_file, '): ', loaded.kind, ', rows added ', loaded.rows_added,
            ', superseded ', loaded.rows_superseded, ', withdrawn ', loaded.rows_withdrawn)
    FROM ops.file_load AS loaded
    JOIN rulebook.kind AS declared ON declared.kind = loaded.kind
    WHERE loaded.load_id IN (
        SELECT load_id
        FROM staleness.relevant_load
        WHERE run_id IN (@from_run_id, @to_run_id) AND load_id > @first_load AND load_id <= @last_load
        UNION ALL
        SELECT load_id
        FROM explaining.seen_scenario_load
        WHERE run_id IN (@from_run_id, @to_run_id)
        GROUP BY load_id
        HAVING COUNT(*) = 1 AND @from_run_id <> @to_run_id)

    UNION ALL
    SELECT
        'earlier_months', 0,
        CONCAT(
            declared.source_figures, ' of ', later.source_period,
            ': run ', COALESCE(CAST(earlier.source_run_id AS varchar(10)), 'none'),
            ' became run ', COALESCE(CAST(later.source_run_id AS varchar(10)), 'none'))
    FROM ops.run_source AS earlier
    JOIN ops.run_source AS later
        ON later.run_id = @to_run_id AND later.calculation = earlier.calculation
        AND later.source_period = earlier.source_period
    JOIN rulebook.calculation AS declared ON declared.calculation = earlier.calculation
    WHERE earlier.run_id = @from_run_id AND COALESCE(earlier.source_run_id, 0) <> COALESCE(later.source_run_id, 0)

    UNION ALL
    SELECT 'settings', 0, CONCAT(earlier.setting, ': ', earlier.setting_value, ' became ', later.setting_value)
    FROM ops.run_setting AS earlier
    JOIN ops.run_setting AS later ON later.run_id = @to_run_id AND later.setting = earlier.setting
    WHERE earlier.run_id = @from_run_id AND earlier.setting_value <> later.setting_value
)
SELECT
    ordered.cause_number,
    CAST(CASE WHEN ordered.cause = 'earlier_months' AND @period_type = 'week' THEN 'other_periods'
        ELSE ordered.cause END
        AS varchar(20)) AS cause,
    CAST(pin.detail AS nvarchar(1200)) AS detail
FROM pin
JOIN ops.cause AS ordered ON ordered.cause = pin.cause
ORDER BY ordered.cause_number, pin.load_id, pin.detail;
