-- Whether each scope makes each calculation, and if not, why not. A skipped calculation is never shown as zero.
CREATE OR ALTER VIEW runs.calculation_outcome AS
SELECT
    c.run_id, s.trading_month, s.is_preview, c.calculation, k.sort_order, k.charge, c.is_requested, c.is_in_use, c.has_gaps,
    c.rule_version, v.clause, v.instrument, v.from_date AS version_from_date, v.basis, v.summary,
    CAST(CASE
        WHEN c.is_in_use = 1 THEN NULL
        WHEN c.is_requested = 0 THEN 'it was not named by --only'
        WHEN c.rule_version IS NOT NULL THEN k.unused_reason
        WHEN s.rules_date > book.last_date
            THEN CONCAT('the rulebook ends on ', book.last_date, '; name the rules for a trial with --rules-as-at ', book.last_date)
        ELSE CONCAT('no version of its rule is in force on ', s.rules_date, '; the first starts on ', book.first_date)
    END AS varchar(200)) AS skip_reason
FROM ops.run_calculation AS c
JOIN ops.run_scope AS s ON s.run_id = c.run_id
JOIN rulebook.calculation AS k ON k.calculation = c.calculation
LEFT JOIN rulebook.rule_version AS v ON v.rule_version = c.rule_version
JOIN (
    SELECT calculation, MIN(from_date) AS first_date, MAX(to_date) AS last_date FROM rulebook.rule_version GROUP BY calculation
) AS book ON book.calculation = c.calculation;
