-- The loads that each scope sees, and as run 0, the current facts.
CREATE OR ALTER VIEW runs.pin AS
SELECT run_id, cause, load_id FROM ops.run_pin
UNION ALL
SELECT 0, cause, 2147483647 FROM rulebook.input_cause;
