-- Clause 2.40.1: each sum that is owed, to or by a participant, from first_date until it is paid. A published week that
-- has ended is owed by its invoices, and any other day by itself, from the day after it. What is only expected is
-- owed until it is invoiced, and is never overdue. A line that is not known is owed beside them, at its recent mean.
-- Grain: a participant, and an invoice, a day or a day's line. A positive amount is paid to the participant.
CREATE OR ALTER VIEW prudentials.unpaid_sum AS
WITH daily AS (
    SELECT participant, trading_date, basis, amount, has_serious_warnings, is_incomplete, mean_date
    FROM prudentials.expected_day
    UNION ALL
    SELECT
        participant, trading_date, CASE WHEN amount IS NULL THEN 'left_out' ELSE 'stand_in' END, amount, 0,
        CASE WHEN amount IS NULL THEN 1 ELSE 0 END, mean_date
    FROM prudentials.stand_in
)
SELECT
    bill.participant, bill.trading_week, bill.adjustment_number,
    CAST(NULL AS date) AS trading_date,
    CAST(CASE WHEN bill.is_expected = 1 THEN 'expected' ELSE 'invoice' END AS varchar(10)) AS basis,
    bill.amount,
    CASE WHEN bill.is_expected = 0 THEN bill.due_date END AS due_date,
    DATEADD(day, 7, bill.trading_week) AS first_date,
    COALESCE(bill.paid_date, CAST('9999-12-31' AS date)) AS paid_date,
    COALESCE(marked.has_serious_warnings, 0) AS has_serious_warnings,
    0 AS is_incomplete,
    CAST(NULL AS date) AS mean_date
FROM invoices.bill AS bill
-- With its expected adjustment, a week comes to its published run, whatever doubts an earlier invoice had.
LEFT JOIN runs.published_run AS published ON published.trading_period = CAST(bill.trading_week AS varchar(10))
LEFT JOIN cautions.statement_mark AS marked ON marked.run_id = published.run_id
    AND marked.participant = bill.participant

UNION ALL
SELECT
    daily.participant, day_row.trading_week, 0, daily.trading_date, CAST(daily.basis AS varchar(10)), daily.amount,
    due.due_date,
    DATEADD(day, 1, daily.trading_date),
    CASE
        WHEN daily.basis = 'published' THEN DATEADD(day, 7, day_row.trading_week)
        WHEN stated.load_id IS NULL THEN due.due_date
        ELSE COALESCE(stated.paid_date, CAST('9999-12-31' AS date))
    END,
    daily.has_serious_warnings, daily.is_incomplete, daily.mean_date
FROM daily
JOIN calendar.trading_day AS day_row ON day_row.trading_date = daily.trading_date
JOIN calendar.invoice_date AS due ON due.trading_week = day_row.trading_week AND due.adjustment_number = 0
LEFT JOIN market.invoice_payment AS stated
    ON stated.trading_week = day_row.trading_week AND stated.participant = daily.participant
    AND stated.adjustment_number = 0 AND stated.retired_load_id IS NULL;
