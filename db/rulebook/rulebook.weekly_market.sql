-- The first and last day for which any weekly calculation has rules.
CREATE OR ALTER VIEW rulebook.weekly_market AS
SELECT MIN(version.from_date) AS first_date, MAX(version.to_date) AS last_date
FROM rulebook.rule_version AS version
JOIN rulebook.calculation AS declared ON declared.calculation = version.calculation
WHERE declared.period_type = 'week';
