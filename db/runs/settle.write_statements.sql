-- Each participant's statement. A positive amount is paid to the participant.
CREATE OR ALTER PROCEDURE settle.write_statements @run_id int
AS
SET NOCOUNT ON;
EXEC runs.begin_step @run_id, 'settle.write_statements';
DELETE FROM result.statement_line WHERE run_id = @run_id;

INSERT INTO result.statement_line (run_id, participant, charge, amount)
SELECT run_id, participant, 'spinning_reserve_cost', -reserve_cost_share
FROM result.reserve_cost_share
WHERE run_id = @run_id
UNION ALL
SELECT run_id, participant, 'capacity_cost_refund', -capacity_cost_refund
FROM result.participant_refund
WHERE run_id = @run_id
UNION ALL
SELECT run_id, participant, 'dispatch_instruction_payment', CAST(SUM(amount) AS decimal(18, 2))
FROM result.dispatch_payment
WHERE run_id = @run_id AND participant IS NOT NULL
GROUP BY run_id, participant
UNION ALL
SELECT run_id, participant, 'commitment_outage_compensation', amount
FROM result.compensation
WHERE run_id = @run_id;

EXEC runs.end_step @run_id, @@ROWCOUNT;
