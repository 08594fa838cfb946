-- The operator's public schedule has no Performance Factors.
CREATE OR ALTER VIEW frequency_services.assumption AS
WITH unfactored AS (
    SELECT run_id FROM inputs.enablement
    EXCEPT
    SELECT run_id FROM inputs.enablement WHERE is_factor_stated = 1 OR performance_factor <> 1
    EXCEPT
    SELECT run_id FROM inputs.performance_factor
)
SELECT
    unfactored.run_id, listed.payment_charge AS charge, 'performance-factors' AS kind,
    'none is loaded, nor any performance_factor in enablements, so each counts as 1' AS problem
FROM unfactored
CROSS JOIN rulebook.frequency_service AS listed;
