-- Pins the rule versions and the calculations of the scopes numbered @first_id to @last_id.
-- @only lists the calculations wanted, each between commas, or is null for all.
CREATE OR ALTER PROCEDURE runs.pin_rules @first_id int, @last_id int, @only varchar(4000)
AS
SET NOCOUNT ON;

INSERT INTO ops.run_rule (run_id, calculation, rule_version, from_date, to_date)
SELECT
    scope.run_id, version.calculation, version.rule_version,
    CASE
        WHEN scope.rules_date IS NULL THEN GREATEST(version.from_date, period_row.first_date)
        ELSE period_row.first_date
    END,
    CASE
        WHEN scope.rules_date IS NULL THEN LEAST(version.to_date, period_row.last_date)
        ELSE period_row.last_date
    END
FROM ops.run_scope AS scope
JOIN calendar.trading_period AS period_row ON period_row.trading_period = scope.trading_period
JOIN rulebook.calculation AS declared ON declared.period_type = scope.period_type
JOIN rulebook.rule_version AS version ON version.calculation = declared.calculation
WHERE scope.run_id BETWEEN @first_id AND @last_id AND version.is_replaced = 0
    AND version.from_date <= COALESCE(scope.rules_date, period_row.last_date)
    AND version.to_date >= COALESCE(scope.rules_date, period_row.first_date);

-- A calculation has rules only if every day of the scope has.
INSERT INTO ops.run_calculation (run_id, calculation, has_rules, is_requested, gives_lines, is_in_use, has_gaps)
SELECT
    scope.run_id, declared.calculation,
    CASE
        WHEN SUM(DATEDIFF(day, GREATEST(pinned.from_date, scope.from_date), LEAST(pinned.to_date, scope.to_date)) + 1)
            > DATEDIFF(day, scope.from_date, scope.to_date) AND COUNT(pinned.run_id) > 0 THEN 1
        ELSE 0
    END,
    CASE
        WHEN declared.is_supporting = 0 AND REPLACE(@only, CONCAT(',', declared.calculation, ','), '') = @only THEN 0
        ELSE 1
    END,
    0, 0, 0
FROM ops.run_scope AS scope
JOIN rulebook.calculation AS declared ON declared.period_type = scope.period_type
LEFT JOIN ops.run_rule AS pinned
    ON pinned.run_id = scope.run_id AND pinned.calculation = declared.calculation
    AND pinned.from_date <= scope.to_date AND pinned.to_date >= scope.from_date
WHERE scope.run_id BETWEEN @first_id AND @last_id
GROUP BY scope.run_id, scope.from_date, scope.to_date, declared.calculation, declared.is_supporting;
