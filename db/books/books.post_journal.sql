-- The journal of a close. A debit is positive.
--   Each amount that it recognises: debit accrual, and credit the charge's account.
--   Each of the operator's invoices dated within its span, less what earlier closes posted of it:
--       debit settlement with the amount and its GST, and credit accrual and gst.
-- Grain: a close, an entry and an item.
CREATE OR ALTER PROCEDURE books.post_journal @close_id int
AS
SET NOCOUNT ON;

WITH recognised AS (
    SELECT trading_month, charge, CAST(SUM(amount) AS decimal(18, 2)) AS amount
    FROM ops.close_day
    WHERE close_id = @close_id
    GROUP BY trading_month, charge
),
posted AS (
    SELECT
        recognised.trading_month, recognised.charge, side.is_accrual,
        CASE WHEN side.is_accrual = 1 THEN 'accrual' ELSE recognised.charge END AS item,
        CASE WHEN side.is_accrual = 1 THEN recognised.amount ELSE -recognised.amount END AS amount
    FROM recognised
    CROSS JOIN (VALUES (1), (0)) AS side (is_accrual)
    WHERE recognised.amount <> 0
)
INSERT INTO ops.close_posting (close_id, entry_type, trading_month, charge, item, account, amount)
SELECT
    @close_id, 'recognised', posted.trading_month, posted.charge, posted.item,
    COALESCE(listed.account, CASE WHEN posted.is_accrual = 0 THEN other.account END), posted.amount
FROM posted
LEFT JOIN market.account AS listed ON listed.item = posted.item AND listed.retired_load_id IS NULL
LEFT JOIN market.account AS other ON other.item = 'other' AND other.retired_load_id IS NULL;

WITH side AS (
    SELECT
        invoice.trading_week, invoice.adjustment_number, invoice.invoice_number, 1 AS is_current, posting.item,
        CASE posting.item
            WHEN 'settlement' THEN invoice.invoice_amount + COALESCE(invoice.gst, 0)
            WHEN 'accrual' THEN -invoice.invoice_amount
            ELSE -COALESCE(invoice.gst, 0)
        END AS amount
    FROM market.operator_invoice AS invoice
    JOIN books.close_span AS span
        ON span.participant = invoice.participant AND invoice.invoice_date BETWEEN span.first_date AND span.last_date
    CROSS JOIN (VALUES ('settlement'), ('accrual'), ('gst')) AS posting (item)
    WHERE span.close_id = @close_id AND invoice.retired_load_id IS NULL
    UNION ALL
    SELECT posted.trading_week, posted.adjustment_number, posted.invoice_number, 0, posted.item, -posted.amount
    FROM ops.close_posting AS posted
    JOIN books.earlier_close AS earlier ON earlier.earlier_close_id = posted.close_id
    WHERE earlier.close_id = @close_id AND posted.entry_type = 'invoice'
),
moved AS (
    SELECT
        trading_week, adjustment_number, item,
        COALESCE(MAX(CASE WHEN is_current = 1 THEN invoice_number END), MAX(invoice_number)) AS invoice_number,
        CAST(SUM(amount) AS decimal(18, 2)) AS amount
    FROM side
    GROUP BY trading_week, adjustment_number, item
)
INSERT INTO ops.close_posting (
    close_id, entry_type, trading_week, adjustment_number, invoice_number, item, account, amount)
SELECT
    @close_id, 'invoice', moved.trading_week, moved.adjustment_number, moved.invoice_number, moved.item,
    listed.account, moved.amount
FROM moved
LEFT JOIN market.account AS listed ON listed.item = moved.item AND listed.retired_load_id IS NULL
WHERE moved.amount <> 0;
