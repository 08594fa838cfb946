-- The operator's public schedule has no Performance Factors.
CREATE OR ALTER VIEW frequency_services.assumption AS
WITH unfactored AS (
    SELECT run_id FROM inputs.enablement GROUP BY run_id HAVING MIN(performance_factor) = 1
        AND MAX(performance_factor) = 1
)
SELECT
    unfactored.run_id, listed.payment_charge AS charge, 'enablements' AS kind,
    'no row gives another performance_factor than the default, so each counts as 1' AS problem
FROM unfactored
CROSS JOIN rulebook.frequency_service AS listed;
