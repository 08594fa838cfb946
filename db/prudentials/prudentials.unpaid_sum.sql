-- Clause 2.40.1: each sum that is owed, to or by a participant, from first_date until it is paid. A week that has ended
-- is owed by its invoices, if it is published or the operator has invoiced it. Any other day is owed by itself, from
-- the day after it. What is only expected is owed until it is invoiced, and is never overdue. A line that is not known
-- is owed beside them, at its recent mean, until the operator's invoice comes, unless the week's last invoice has it.
-- Grain: a participant, and a part of an invoice, a day or a day's line. A positive amount is paid to the participant.
CREATE OR ALTER VIEW prudentials.unpaid_sum AS
WITH invoiced AS (
    SELECT
        bill.participant, bill.trading_week, bill.adjustment_number, bill.published_run_id, bill.operator_amount,
        piece.part,
        CASE piece.part
            WHEN 'paid' THEN bill.paid_amount
            WHEN 'unpaid' THEN bill.billed_amount - bill.paid_amount
            ELSE bill.unbilled_amount
        END AS amount,
        CASE WHEN piece.part <> 'expected' THEN bill.due_date END AS due_date,
        CASE WHEN piece.part = 'paid' THEN bill.paid_date END AS paid_date
    FROM invoices.bill AS bill
    CROSS JOIN (VALUES ('paid'), ('unpaid'), ('expected')) AS piece (part)
),
already_billed AS (
    SELECT unmoved.trading_date, unmoved.participant, unmoved.charge
    FROM invoices.standing AS invoice
    JOIN invoices.unmoved_day AS unmoved ON unmoved.previous_run_id = invoice.run_id
    WHERE invoice.next_number IS NULL
),
daily AS (
    SELECT participant, trading_date, basis, amount, has_serious_warnings, is_incomplete, mean_date
    FROM prudentials.expected_day
    UNION ALL
    SELECT
        mean.participant, mean.trading_date, CASE WHEN mean.amount IS NULL THEN 'left_out' ELSE 'stand_in' END,
        mean.amount, 0, CASE WHEN mean.amount IS NULL THEN 1 ELSE 0 END, mean.mean_date
    FROM prudentials.stand_in AS mean
    LEFT JOIN already_billed AS billed
        ON billed.trading_date = mean.trading_date AND billed.participant = mean.participant
        AND billed.charge = mean.charge
    WHERE billed.charge IS NULL
),
accrued AS (
    SELECT
        daily.participant, day_row.trading_week, daily.trading_date, daily.basis, daily.amount,
        daily.has_serious_warnings, daily.is_incomplete, daily.mean_date, due.due_date,
        CASE
            WHEN daily.basis = 'published' OR theirs.load_id IS NOT NULL THEN DATEADD(day, 7, day_row.trading_week)
            WHEN stated.load_id IS NULL THEN due.due_date
            WHEN stated.amount_paid IS NULL THEN stated.paid_date
        END AS paid_date,
        -- A part payment of a week that has no invoice is set against its days, once.
        CASE
            WHEN theirs.load_id IS NULL AND daily.trading_date = day_row.trading_week
                AND daily.basis IN ('computed', 'averaged', 'unknown') THEN stated.amount_paid
        END AS part_payment,
        COALESCE(stated.paid_date, due.due_date) AS part_paid_date,
        SUM(daily.amount) OVER (PARTITION BY daily.participant, day_row.trading_week) AS week_amount
    FROM daily
    JOIN calendar.trading_day AS day_row ON day_row.trading_date = daily.trading_date
    JOIN calendar.invoice_date AS due ON due.trading_week = day_row.trading_week AND due.adjustment_number = 0
    LEFT JOIN market.operator_invoice AS theirs
        ON theirs.trading_week = day_row.trading_week AND theirs.participant = daily.participant
        AND theirs.adjustment_number = 0 AND theirs.retired_load_id IS NULL
    LEFT JOIN market.invoice_payment AS stated
        ON stated.trading_week = day_row.trading_week AND stated.participant = daily.participant
        AND stated.adjustment_number = 0 AND stated.retired_load_id IS NULL
)
SELECT
    invoiced.participant, invoiced.trading_week, invoiced.adjustment_number,
    CAST(NULL AS date) AS trading_date,
    CAST(CASE WHEN invoiced.part = 'expected' THEN 'expected' ELSE 'invoice' END AS varchar(10)) AS basis,
    CAST(invoiced.amount AS decimal(18, 2)) AS amount,
    invoiced.due_date,
    DATEADD(day, 7, invoiced.trading_week) AS first_date,
    COALESCE(invoiced.paid_date, CAST('9999-12-31' AS date)) AS paid_date,
    COALESCE(marked.has_serious_warnings, 0) AS has_serious_warnings,
    0 AS is_incomplete,
    CAST(NULL AS date) AS mean_date,
    CASE WHEN invoiced.operator_amount IS NOT NULL AND invoiced.part <> 'expected' THEN 1 ELSE 0 END AS is_invoiced,
    CASE WHEN estimated.run_id IS NULL THEN 0 ELSE 1 END AS is_estimate
FROM invoiced
LEFT JOIN (SELECT DISTINCT run_id, participant FROM result.line_estimate) AS estimated
    ON estimated.run_id = invoiced.published_run_id AND estimated.participant = invoiced.participant
-- With its expected adjustment, a week comes to its published run, whatever doubts an earlier invoice had.
LEFT JOIN cautions.statement_mark AS marked
    ON marked.run_id = invoiced.published_run_id AND marked.participant = invoiced.participant
    AND invoiced.operator_amount IS NULL
WHERE invoiced.amount <> 0 OR (invoiced.part = 'paid' AND invoiced.paid_date IS NOT NULL)
UNION ALL
SELECT
    accrued.participant, accrued.trading_week, 0,
    CASE WHEN piece.is_payment = 0 THEN accrued.trading_date END,
    CAST(CASE WHEN piece.is_payment = 1 THEN 'part_paid' ELSE accrued.basis END AS varchar(10)),
    CAST(CASE
        WHEN piece.is_payment = 0 THEN accrued.amount
        WHEN accrued.week_amount < 0 THEN accrued.part_payment
        WHEN accrued.week_amount > 0 THEN -accrued.part_payment
    END AS decimal(18, 2)),
    accrued.due_date,
    CASE WHEN piece.is_payment = 1 THEN accrued.part_paid_date ELSE DATEADD(day, 1, accrued.trading_date) END,
    COALESCE(accrued.paid_date, CAST('9999-12-31' AS date)),
    accrued.has_serious_warnings, accrued.is_incomplete, accrued.mean_date, 0, 0
FROM accrued
CROSS JOIN (VALUES (0), (1)) AS piece (is_payment)
WHERE piece.is_payment = 0 OR accrued.part_payment IS NOT NULL;
