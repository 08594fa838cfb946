-- Clause 9.6: each charge of each Trading Day, for those whose bill is wanted. The rules name no rounding, so it is
-- rounded once, to cents, half away from zero (assumed). A share such as 1/3 leaves a trace in the last places, which
-- is cleared at the eighth so that it cannot tip exactly half a cent.
-- Grain: a run, a day, a participant and a charge.
CREATE OR ALTER PROCEDURE settle.round_daily_charges @run_id int
AS
SET NOCOUNT ON;
EXEC runs.begin_step @run_id, 'settle.round_daily_charges';
DELETE FROM result.daily_charge WHERE run_id = @run_id;

WITH daily AS (
    SELECT calculation, trading_date, participant, charge, CAST(SUM(amount) AS decimal(28, 12)) AS amount
    FROM calculations.amount
    WHERE run_id = @run_id
    GROUP BY calculation, trading_date, participant, charge
)
INSERT INTO result.daily_charge (
    run_id, trading_date, participant, charge, amount)
SELECT @run_id, daily.trading_date, daily.participant, daily.charge, ROUND(ROUND(daily.amount, 8), 2)
FROM daily
JOIN runs.calculation_in_use AS used ON used.run_id = @run_id AND used.calculation = daily.calculation
JOIN inputs.billing AS billing ON billing.run_id = @run_id
LEFT JOIN result.unknown_line AS lacked
    ON lacked.run_id = @run_id AND lacked.trading_date = daily.trading_date
    AND lacked.participant = daily.participant AND lacked.charge = daily.charge
WHERE used.gives_lines = 1 AND lacked.run_id IS NULL
    AND (billing.is_own_bill = 0
        OR REPLACE(billing.listed_codes, CONCAT(',', daily.participant, ','), '') <> billing.listed_codes);

EXEC runs.end_step @run_id, @@ROWCOUNT;
