-- Finds the runs that would have another version of the rules on some day if they were made now, where that version or
-- one on the way to it could move them.
CREATE OR ALTER PROCEDURE staleness.record_amendments
AS
SET NOCOUNT ON;
DELETE FROM ops.amended_run;

WITH amended_day AS (
    SELECT
        pinned.run_id, pinned.calculation, run_day.trading_date, today.rule_version,
        LEAST(used.version_number, today.version_number) AS earlier_number,
        GREATEST(used.version_number, today.version_number) AS later_number
    FROM runs.published_run AS published
    JOIN ops.run_scope AS scope ON scope.run_id = published.run_id
    JOIN runs.calculation_in_use AS made ON made.run_id = published.run_id
    JOIN ops.run_rule AS pinned ON pinned.run_id = made.run_id AND pinned.calculation = made.calculation
    JOIN ops.run_day AS run_day ON run_day.run_id = pinned.run_id AND run_day.span = 'period'
    JOIN rulebook.rule_version AS used ON used.rule_version = pinned.rule_version
    JOIN rulebook.rule_version AS today ON today.calculation = pinned.calculation AND today.is_replaced = 0
    WHERE run_day.trading_date BETWEEN pinned.from_date AND pinned.to_date
        AND COALESCE(scope.rules_date, run_day.trading_date) BETWEEN today.from_date AND today.to_date
        AND today.rule_version <> pinned.rule_version
)
INSERT INTO ops.amended_run (run_id, calculation, rule_version, from_date)
SELECT amended.run_id, amended.calculation, amended.rule_version, MIN(amended.trading_date)
FROM amended_day AS amended
JOIN rulebook.rule_version AS passed
    ON passed.calculation = amended.calculation
    AND passed.version_number > amended.earlier_number AND passed.version_number <= amended.later_number
LEFT JOIN calculations.movable_day AS movable
    ON movable.rule_version = passed.rule_version AND movable.run_id = amended.run_id
    AND movable.trading_date = amended.trading_date
WHERE passed.could_move_any = 1 OR movable.run_id IS NOT NULL
GROUP BY amended.run_id, amended.calculation, amended.rule_version;
