-- Only the operator holds every meter. So in one participant's own bill, a line that rests on a computed market-wide
-- total is an estimate. In any bill, so is a line that rests on a stand-in. In a public estimate, every line is.
-- Grain: a run, a day, a participant, a charge and a total.
CREATE OR ALTER PROCEDURE settle.mark_estimates @run_id int
AS
SET NOCOUNT ON;
EXEC runs.begin_step @run_id, 'settle.mark_estimates';
DELETE FROM result.line_estimate WHERE run_id = @run_id;

WITH computed AS (
    SELECT DISTINCT participant, charge, trading_date, total FROM calculations.computed_total WHERE run_id = @run_id
)
INSERT INTO result.line_estimate (
    run_id, trading_date, participant, charge, estimated_total)
SELECT @run_id, daily.trading_date, daily.participant, daily.charge, computed.total
FROM result.daily_charge AS daily
JOIN computed ON computed.charge = daily.charge AND computed.trading_date = daily.trading_date
JOIN inputs.billing AS billing ON billing.run_id = daily.run_id
WHERE daily.run_id = @run_id
    AND (billing.is_own_bill = 1 OR computed.total IN (SELECT total FROM rulebook.total_read WHERE is_stand_in = 1))
    AND COALESCE(computed.participant, daily.participant) = daily.participant
UNION
SELECT @run_id, daily.trading_date, daily.participant, daily.charge, 'public_estimate'
FROM result.daily_charge AS daily
JOIN inputs.billing AS billing ON billing.run_id = daily.run_id
WHERE daily.run_id = @run_id AND billing.is_public_estimate = 1;

EXEC runs.end_step @run_id, @@ROWCOUNT;
