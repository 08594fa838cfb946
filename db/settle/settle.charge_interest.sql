-- Clause 9.1.4: interest = adjustment x Sum(days) Bank Bill Rate / 365. Simple interest and the 365 are assumed.
-- Grain: a run, a participant and a charge.
CREATE OR ALTER PROCEDURE settle.charge_interest @run_id int
AS
SET NOCOUNT ON;
EXEC runs.begin_step @run_id, 'settle.charge_interest';
DELETE FROM result.adjustment_interest WHERE run_id = @run_id;

WITH side AS (
    SELECT participant, charge, amount FROM result.statement_line WHERE run_id = @run_id
    UNION ALL
    SELECT earlier.participant, earlier.charge, -earlier.amount
    FROM runs.adjustment_run AS named
    JOIN result.statement_line AS earlier ON earlier.run_id = named.adjusted_run_id
    WHERE named.run_id = @run_id
),
adjusted AS (
    SELECT participant, charge, CAST(SUM(amount) AS decimal(18, 2)) AS adjustment
    FROM side
    GROUP BY participant, charge
),
accrued AS (
    SELECT COUNT(*) AS interest_days, CAST(COALESCE(SUM(bank_bill_rate), 0) AS decimal(12, 8)) AS summed_rate
    FROM ops.run_interest_day
    WHERE run_id = @run_id
),
year_length AS (
    SELECT MAX(interest_days_in_year) AS days_in_year FROM statement.parameter WHERE run_id = @run_id
)
INSERT INTO result.adjustment_interest (
    run_id, participant, charge, adjustment, interest_days, summed_rate, interest)
SELECT
    @run_id, adjusted.participant, adjusted.charge, adjusted.adjustment, accrued.interest_days, accrued.summed_rate,
    CAST(adjusted.adjustment * accrued.summed_rate / year_length.days_in_year AS decimal(18, 2))
FROM adjusted
CROSS JOIN accrued
CROSS JOIN year_length;

EXEC runs.end_step @run_id, @@ROWCOUNT;
