-- The largest difference from the operator's statement that still agrees, unless a user names another.
CREATE OR ALTER VIEW disputes.usual_tolerance AS
SELECT CAST(0.01 AS decimal(18, 2)) AS tolerance;
