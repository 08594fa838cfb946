-- Lets the prudentials use a trial.
CREATE OR ALTER PROCEDURE prudentials.mark_estimate @run_id int
AS
SET NOCOUNT ON;
INSERT INTO ops.estimate (run_id) VALUES (@run_id);
