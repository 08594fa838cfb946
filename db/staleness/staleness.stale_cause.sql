-- Why each stale period is stale: a load, a setting, a calculation's trigger, an amendment, or a period that it reads.
CREATE OR ALTER VIEW staleness.stale_cause AS
WITH cause AS (
    SELECT
        relevant.run_id, loaded.load_id,
        CONCAT('load ', loaded.load_id, ' (', loaded.source_file, ') changed ', loaded.kind) AS reason
    FROM staleness.relevant_load AS relevant
    JOIN ops.run AS run ON run.run_id = relevant.run_id
    JOIN ops.file_load AS loaded ON loaded.load_id = relevant.load_id
    LEFT JOIN ops.undone_load AS undone ON undone.run_id = relevant.run_id AND undone.load_id = relevant.load_id
    WHERE relevant.load_id > run.load_id AND undone.load_id IS NULL

    UNION ALL
    SELECT DISTINCT
        pinned.run_id, loaded.load_id,
        CONCAT(
            CASE WHEN loaded.load_id IS NULL THEN 'a withdrawal' ELSE 'load ' END, loaded.load_id,
            ' changed ', pinned.setting, ' from ', pinned.setting_value,
            ' to ', COALESCE(loaded.value, declared.default_value))
    FROM ops.run_setting AS pinned
    JOIN rulebook.setting AS declared ON declared.setting = pinned.setting
    JOIN ops.run_dependency AS needed
        ON needed.run_id = pinned.run_id AND needed.kind = 'settings' AND needed.subject = pinned.setting
    JOIN runs.calculation_in_use AS used ON used.run_id = needed.run_id AND used.calculation = needed.calculation
    LEFT JOIN market.setting AS loaded ON loaded.setting = pinned.setting AND loaded.retired_load_id IS NULL
    WHERE pinned.setting_value <> COALESCE(loaded.value, declared.default_value)

    UNION ALL
    SELECT
        made.run_id, NULL,
        CONCAT(
            made.calculation,
            CASE WHEN made.gives_lines = 1 THEN ' is no longer in use' ELSE ' has come into use' END)
    FROM ops.run AS run
    JOIN ops.run_calculation AS made ON made.run_id = run.run_id
    JOIN ops.run_scope AS preview ON preview.trading_period = run.trading_period AND preview.scope_type = 'preview'
    JOIN ops.run_calculation AS due ON due.run_id = preview.run_id AND due.calculation = made.calculation
    WHERE due.gives_lines <> made.gives_lines AND run.load_id <= (SELECT load_id FROM previews.previewed_change)

    UNION ALL
    SELECT
        run_id, NULL,
        CONCAT('the rules of ', calculation, ' were amended: ', rule_version, ' could move it from ', from_date)
    FROM ops.amended_run

    UNION ALL
    SELECT DISTINCT origin.run_id, NULL, CONCAT(origin.source_period, ', whose figures it read, has been retired')
    FROM ops.run_source AS origin
    JOIN ops.publication AS retired
        ON retired.trading_period = origin.source_period AND retired.entry_type = 'retired'
        AND retired.run_id >= origin.source_run_id
    JOIN runs.calculation_in_use AS used ON used.run_id = origin.run_id AND used.calculation = origin.calculation

    UNION ALL
    SELECT
        moved.run_id, NULL,
        CONCAT(
            moved.source_period, ', whose ', declared.source_figures, ' ', declared.source_use,
            ', has since been published as run ', moved.published_run_id, ', after load ', source_run.load_id)
    FROM staleness.moved_source AS moved
    JOIN rulebook.calculation AS declared ON declared.calculation = moved.calculation
    JOIN ops.run AS source_run ON source_run.run_id = moved.published_run_id
)
SELECT
    published.trading_period, published.run_id AS published_run_id, cause.load_id,
    CAST(cause.reason AS nvarchar(1200)) AS reason
FROM cause
JOIN runs.published_run AS published ON published.run_id = cause.run_id;
