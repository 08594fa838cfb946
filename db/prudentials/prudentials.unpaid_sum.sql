-- Clause 2.40.1: each sum that is owed, to or by a participant, from first_date until it is paid. A published week that
-- has ended is owed by its invoices, and any other day by itself, from the day after it. What is only expected is
-- owed until it is invoiced, and is never overdue.
-- Grain: a participant, and an invoice or a day. A positive amount is paid to the participant.
CREATE OR ALTER VIEW prudentials.unpaid_sum AS
SELECT
    participant, trading_week, adjustment_number,
    CAST(NULL AS date) AS trading_date,
    CAST(CASE WHEN is_expected = 1 THEN 'expected' ELSE 'invoice' END AS varchar(10)) AS basis,
    amount,
    CASE WHEN is_expected = 0 THEN due_date END AS due_date,
    DATEADD(day, 7, trading_week) AS first_date,
    COALESCE(paid_date, CAST('9999-12-31' AS date)) AS paid_date
FROM invoices.bill

UNION ALL
SELECT
    expected.participant, expected.trading_week, 0, expected.trading_date, expected.basis, expected.amount,
    due.due_date,
    DATEADD(day, 1, expected.trading_date),
    CASE
        WHEN expected.basis = 'published' THEN DATEADD(day, 7, expected.trading_week)
        WHEN stated.load_id IS NULL THEN due.due_date
        ELSE COALESCE(stated.paid_date, CAST('9999-12-31' AS date))
    END
FROM prudentials.expected_day AS expected
JOIN calendar.invoice_date AS due ON due.trading_week = expected.trading_week AND due.adjustment_number = 0
LEFT JOIN market.invoice_payment AS stated
    ON stated.trading_week = expected.trading_week AND stated.participant = expected.participant
    AND stated.adjustment_number = 0 AND stated.retired_load_id IS NULL;
