-- Each participant's statement. A week's line is the sum of its days. A positive amount is paid to the participant.
-- Grain: a run, a participant and a charge.
CREATE OR ALTER PROCEDURE settle.write_statements @run_id int
AS
SET NOCOUNT ON;
EXEC runs.begin_step @run_id, 'settle.write_statements';
DELETE FROM result.statement_line WHERE run_id = @run_id;

INSERT INTO result.statement_line (run_id, participant, charge, amount)
SELECT @run_id, participant, charge, CAST(SUM(amount) AS decimal(18, 2))
FROM result.daily_charge
WHERE run_id = @run_id
GROUP BY participant, charge

UNION ALL
SELECT @run_id, participant, charge, amount FROM calculations.line WHERE run_id = @run_id;

EXEC runs.end_step @run_id, @@ROWCOUNT;
