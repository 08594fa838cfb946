-- Each invoice of a participant: ours, with its interest, beside the operator's, and what has been paid on it.
-- What is billed is the operator's amount with its GST, or else ours. What is only expected is not billed yet.
-- An invoice is taken to be paid in full when it is due, unless invoice-payments says otherwise.
-- Grain: a week, a participant, and 0 or an adjustment's number. A positive amount is paid to the participant.
CREATE OR ALTER VIEW invoices.bill AS
WITH ours AS (
    SELECT
        trading_week, participant, adjustment_number, is_expected, run_id,
        CAST(SUM(adjustment + COALESCE(interest, 0)) AS decimal(18, 2)) AS amount
    FROM invoices.line
    GROUP BY trading_week, participant, adjustment_number, is_expected, run_id
),
side AS (
    SELECT trading_week, participant, adjustment_number, is_expected, run_id, amount
    FROM ours
    WHERE is_expected = 0 OR amount <> 0
    UNION ALL
    SELECT trading_week, participant, adjustment_number, 0, NULL, NULL
    FROM market.operator_invoice
    WHERE retired_load_id IS NULL
),
paired AS (
    SELECT
        trading_week, participant, adjustment_number,
        MAX(CASE WHEN is_expected = 0 THEN run_id END) AS invoiced_run_id,
        CAST(SUM(CASE WHEN is_expected = 0 THEN amount END) AS decimal(18, 2)) AS invoiced_amount,
        CAST(COALESCE(SUM(CASE WHEN is_expected = 1 THEN amount END), 0) AS decimal(18, 2)) AS expected_amount
    FROM side
    GROUP BY trading_week, participant, adjustment_number
),
billed AS (
    SELECT
        paired.trading_week, paired.participant, paired.adjustment_number, paired.invoiced_run_id,
        published.run_id AS published_run_id,
        CAST(CASE
            WHEN published.run_id IS NOT NULL THEN COALESCE(paired.invoiced_amount, 0) + paired.expected_amount
        END AS decimal(18, 2)) AS amount,
        paired.expected_amount, theirs.invoice_amount AS operator_amount, theirs.gst, theirs.invoice_number,
        theirs.invoice_date,
        CAST(COALESCE(theirs.invoice_amount + COALESCE(theirs.gst, 0), paired.invoiced_amount) AS decimal(18, 2))
            AS billed_amount,
        -- The operator's invoice takes the place of the one that was expected.
        CAST(CASE
            WHEN theirs.load_id IS NULL OR paired.invoiced_amount IS NOT NULL THEN paired.expected_amount
            ELSE 0
        END AS decimal(18, 2)) AS unbilled_amount,
        COALESCE(theirs.due_date, due.due_date) AS due_date
    FROM paired
    JOIN calendar.invoice_date AS due
        ON due.trading_week = paired.trading_week AND due.adjustment_number = paired.adjustment_number
    LEFT JOIN runs.published_run AS published ON published.trading_period = CAST(paired.trading_week AS varchar(10))
    LEFT JOIN market.operator_invoice AS theirs
        ON theirs.trading_week = paired.trading_week AND theirs.participant = paired.participant
        AND theirs.adjustment_number = paired.adjustment_number AND theirs.retired_load_id IS NULL
)
SELECT
    billed.trading_week, billed.participant, billed.adjustment_number, billed.invoiced_run_id, billed.published_run_id,
    billed.amount, billed.expected_amount, billed.operator_amount, billed.gst, billed.invoice_number,
    billed.invoice_date, billed.billed_amount, billed.unbilled_amount, billed.due_date,
    CAST(CASE
        WHEN billed.billed_amount IS NULL THEN 0
        WHEN stated.amount_paid IS NOT NULL AND billed.billed_amount < 0 THEN -stated.amount_paid
        WHEN stated.amount_paid IS NOT NULL THEN stated.amount_paid
        WHEN stated.load_id IS NOT NULL AND stated.paid_date IS NULL THEN 0
        ELSE billed.billed_amount
    END AS decimal(18, 2)) AS paid_amount,
    CASE
        WHEN billed.billed_amount IS NULL THEN NULL
        WHEN stated.load_id IS NULL THEN billed.due_date
        WHEN stated.amount_paid > 0 THEN COALESCE(stated.paid_date, billed.due_date)
        WHEN stated.amount_paid IS NULL THEN stated.paid_date
    END AS paid_date,
    CASE WHEN stated.load_id IS NULL THEN 1 ELSE 0 END AS is_payment_assumed
FROM billed
LEFT JOIN market.invoice_payment AS stated
    ON stated.trading_week = billed.trading_week AND stated.participant = billed.participant
    AND stated.adjustment_number = billed.adjustment_number AND stated.retired_load_id IS NULL;
