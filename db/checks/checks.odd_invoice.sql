-- An invoice whose GST, or a payment whose amount, is more likely to be mistyped than true.
CREATE OR ALTER VIEW checks.odd_invoice AS
WITH invoice AS (
    SELECT trading_week, participant, adjustment_number, invoice_amount, gst, load_id, source_line
    FROM market.operator_invoice
    WHERE retired_load_id IS NULL
),
odd AS (
    SELECT
        'operator-invoices' AS kind, 'An invoice''s GST has the opposite sign to its amount' AS doubt,
        participant, gst AS doubted_value, load_id, source_line
    FROM invoice
    WHERE (gst > 0 AND invoice_amount < 0) OR (gst < 0 AND invoice_amount > 0)
    UNION ALL
    SELECT
        'invoice-payments', 'More is paid than the operator''s invoice with its GST',
        payment.participant, payment.amount_paid, payment.load_id, payment.source_line
    FROM market.invoice_payment AS payment
    JOIN invoice ON invoice.trading_week = payment.trading_week AND invoice.participant = payment.participant
        AND invoice.adjustment_number = payment.adjustment_number
    WHERE payment.retired_load_id IS NULL
        AND payment.amount_paid > ABS(invoice.invoice_amount + COALESCE(invoice.gst, 0))
)
SELECT
    scope.run_id, scope.kind, odd.doubt, odd.participant AS subject, CAST(NULL AS varchar(40)) AS category,
    CAST(NULL AS date) AS first_date, CAST(NULL AS date) AS last_date, CAST(NULL AS smallint) AS interval_number,
    CAST(odd.doubted_value AS decimal(28, 9)) AS doubted_value, odd.load_id, odd.source_line
FROM ops.doubt_scope AS scope
JOIN odd ON odd.kind = scope.kind AND odd.load_id >= scope.first_load_id
WHERE scope.run_id = 0;
