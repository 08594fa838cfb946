-- Clause 9.1.4: interest runs from the week's payment date up to, but not including, the day on which the adjustment is
-- paid. Each day takes the latest Bank Bill Rate on or before it.
-- Grain: each of the scopes numbered @first_id to @last_id that is a named adjustment, and a day.
CREATE OR ALTER PROCEDURE statement.list_interest_days @first_id int, @last_id int
AS
SET NOCOUNT ON;
IF NOT EXISTS (SELECT 1 FROM runs.adjustment_run WHERE run_id BETWEEN @first_id AND @last_id)
    RETURN;

WITH stretch AS (
    SELECT
        named.run_id,
        MAX(CASE WHEN invoice.adjustment_number = 0 THEN invoice.due_date END) AS from_date,
        MAX(CASE WHEN invoice.adjustment_number > 0 THEN invoice.due_date END) AS paid_date
    FROM runs.adjustment_run AS named
    JOIN calendar.invoice_due AS invoice ON invoice.run_id = named.run_id AND invoice.trading_week = named.trading_week
    WHERE named.run_id BETWEEN @first_id AND @last_id AND invoice.adjustment_number IN (0, named.adjustment_number)
    GROUP BY named.run_id
),
rated AS (
    SELECT
        stretch.run_id, day_row.trading_date, rate.bank_bill_rate,
        ROW_NUMBER() OVER (PARTITION BY stretch.run_id, day_row.trading_date ORDER BY rate.from_date DESC) AS recency
    FROM stretch
    JOIN calendar.trading_day AS day_row
        ON day_row.trading_date >= stretch.from_date AND day_row.trading_date < stretch.paid_date
    LEFT JOIN inputs.bank_bill_rate AS rate ON rate.run_id = stretch.run_id AND rate.from_date <= day_row.trading_date
)
INSERT INTO ops.run_interest_day (run_id, trading_date, bank_bill_rate)
SELECT run_id, trading_date, bank_bill_rate FROM rated WHERE recency = 1;
