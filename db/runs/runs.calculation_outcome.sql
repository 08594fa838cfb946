-- Whether each scope makes each calculation, and if not, why not. A skipped calculation is never shown as zero.
-- The version shown is that of the scope's last day.
CREATE OR ALTER VIEW runs.calculation_outcome AS
WITH reach AS (
    SELECT
        scope.run_id, version.calculation,
        COALESCE(scope.rules_date, scope.from_date) AS rules_date,
        MIN(version.from_date) AS first_date,
        MAX(CASE WHEN version.from_date <= COALESCE(scope.rules_date, scope.from_date) THEN version.to_date END)
            AS last_date
    FROM ops.run_scope AS scope
    CROSS JOIN rulebook.rule_version AS version
    GROUP BY scope.run_id, scope.rules_date, scope.from_date, version.calculation
),
explained AS (
    SELECT
        made.run_id, scope.trading_period, scope.scope_type, made.calculation, declared.sort_order,
        declared.is_supporting, made.is_requested, made.gives_lines, made.is_in_use, made.has_gaps,
        applied.rule_version, applied.clause, applied.basis,
        CAST(CASE
            WHEN made.gives_lines = 1 THEN NULL
            WHEN made.is_requested = 0 THEN 'it was not named by --only'
            WHEN made.has_rules = 1 THEN declared.unused_reason
            WHEN reach.last_date IS NOT NULL THEN CONCAT(
                'the rulebook ends on ', reach.last_date,
                '; name the rules for a trial with --rules-as-at ', reach.last_date)
            ELSE CONCAT(
                'no version of its rule is in force on ', reach.rules_date, '; the first starts on ', reach.first_date)
        END AS varchar(200)) AS skip_reason
    FROM ops.run_calculation AS made
    JOIN ops.run_scope AS scope ON scope.run_id = made.run_id
    JOIN rulebook.calculation AS declared ON declared.calculation = made.calculation
    JOIN reach ON reach.run_id = made.run_id AND reach.calculation = made.calculation
    LEFT JOIN runs.applied_rule AS applied
        ON applied.run_id = made.run_id AND applied.calculation = made.calculation AND applied.to_date = scope.to_date
)
SELECT
    run_id, trading_period, scope_type, calculation, sort_order, is_supporting, is_requested, gives_lines, is_in_use,
    has_gaps, rule_version, clause, basis, skip_reason,
    CAST(CASE
        WHEN gives_lines = 1 THEN 'in use'
        WHEN is_in_use = 1 THEN 'computed for another'
        ELSE CONCAT('skipped: ', skip_reason)
    END AS varchar(220)) AS outcome
FROM explained;
