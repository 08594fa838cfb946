-- Explains the balance of the accrual account, an invoice at a time. Our amount for each is split by day into what
-- falls before the close's span, within it, and after it. Then, by the end of the close's month:
--   with no invoice from the operator, what is within is not yet invoiced, or is an expected adjustment;
--   with one, ours less the operator's is a difference, and what it billed for earlier days stands apart.
-- Grain: a close, an invoice and a part.
CREATE OR ALTER PROCEDURE books.tie_out @close_id int
AS
SET NOCOUNT ON;
DECLARE @participant nvarchar(64) = (SELECT participant FROM books.close_span WHERE close_id = @close_id);
DECLARE @first_date date = (SELECT first_date FROM books.close_span WHERE close_id = @close_id);
DECLARE @last_date date = (SELECT last_date FROM books.close_span WHERE close_id = @close_id);

WITH adjusted AS (
    -- Each adjustment moves its amount out of the best amounts, and what is left of those is invoice 0.
    SELECT
        moved.trading_week, daily.trading_date,
        CASE WHEN given.direction = 1 THEN moved.adjustment_number ELSE 0 END AS adjustment_number,
        given.direction * side.direction * daily.amount AS amount
    FROM invoices.movement AS moved
    CROSS JOIN (VALUES (1), (-1)) AS side (direction)
    CROSS JOIN (VALUES (1), (-1)) AS given (direction)
    JOIN result.daily_charge AS daily
        ON daily.run_id = CASE WHEN side.direction = 1 THEN moved.run_id ELSE moved.previous_run_id END
    LEFT JOIN invoices.unmoved_day AS unmoved
        ON unmoved.run_id = moved.run_id AND unmoved.previous_run_id = daily.run_id AND moved.is_expected = 1
        AND unmoved.trading_date = daily.trading_date AND unmoved.participant = daily.participant
        AND unmoved.charge = daily.charge
    WHERE moved.adjustment_number > 0 AND daily.participant = @participant AND unmoved.run_id IS NULL
),
piece AS (
    SELECT trading_week, 0 AS adjustment_number, trading_date, amount, CAST(NULL AS date) AS invoice_date
    FROM ops.best_amount
    UNION ALL
    SELECT trading_week, adjustment_number, trading_date, amount, NULL FROM adjusted
    UNION ALL
    SELECT trading_week, adjustment_number, GREATEST(trading_week, @first_date), interest, NULL
    FROM invoices.line
    WHERE participant = @participant AND interest IS NOT NULL
    UNION ALL
    SELECT trading_week, adjustment_number, NULL, invoice_amount, invoice_date
    FROM market.operator_invoice
    WHERE participant = @participant AND invoice_date <= @last_date AND retired_load_id IS NULL
),
invoice AS (
    SELECT
        trading_week, adjustment_number,
        COALESCE(SUM(CASE WHEN trading_date < @first_date THEN amount END), 0) AS before_amount,
        COALESCE(SUM(CASE WHEN trading_date BETWEEN @first_date AND @last_date THEN amount END), 0) AS within_amount,
        COALESCE(SUM(CASE WHEN trading_date > @last_date THEN amount END), 0) AS after_amount,
        SUM(CASE WHEN invoice_date IS NOT NULL THEN amount END) AS operator_amount,
        COALESCE(SUM(CASE WHEN invoice_date >= @first_date THEN amount END), 0) AS posted_amount
    FROM piece
    GROUP BY trading_week, adjustment_number
),
explained AS (
    SELECT
        invoice.trading_week, invoice.adjustment_number, named.part,
        CASE
            WHEN operator_amount IS NULL THEN
                CASE WHEN named.part = 'not_invoiced' AND adjustment_number = 0 THEN within_amount
                    WHEN named.part = 'expected_adjustment' AND adjustment_number > 0 THEN within_amount END
            WHEN DATEADD(day, 6, trading_week) < @first_date THEN
                CASE WHEN named.part = 'before_first_close' THEN within_amount - posted_amount END
            WHEN named.part = 'difference' THEN before_amount + within_amount + after_amount - operator_amount
            WHEN named.part = 'before_first_close' THEN operator_amount - posted_amount - before_amount
            WHEN named.part = 'not_invoiced' THEN -after_amount
        END AS amount
    FROM invoice
    CROSS JOIN (VALUES ('not_invoiced'), ('expected_adjustment'), ('difference'), ('before_first_close'))
        AS named (part)
)
INSERT INTO ops.close_tie_out (close_id, trading_week, adjustment_number, part, amount)
SELECT @close_id, trading_week, adjustment_number, part, amount FROM explained WHERE amount <> 0;
