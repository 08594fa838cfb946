-- A bilateral contract gives a position, and a public estimate values energy with no contract positions at all.
CREATE OR ALTER VIEW energy.triggered_run AS
SELECT run_id FROM inputs.billing WHERE is_public_estimate = 1
UNION ALL
SELECT run_id FROM energy.contracted_day;
