-- What a close recognises: each day's best amount now, less what earlier closes recognised of it. A named adjustment's
-- interest falls on its week's Sunday, or on the first day that was closed if that is later.
-- Grain: a close, a day, a week and a charge. Only what moved has a row.
CREATE OR ALTER PROCEDURE books.recognise @close_id int
AS
SET NOCOUNT ON;

WITH side AS (
    SELECT
        best.trading_date, best.trading_week, best.charge, best.amount AS best_amount, 0 AS earlier_amount,
        CASE WHEN best.basis <> 'published' THEN best.amount ELSE 0 END AS estimated_amount,
        CASE WHEN best.amount IS NULL THEN 'omitted' ELSE best.basis END AS basis,
        best.source_run_id, best.has_serious_warnings
    FROM ops.best_amount AS best
    JOIN books.close_span AS span ON best.trading_date BETWEEN span.first_date AND span.last_date
    WHERE span.close_id = @close_id
    UNION ALL
    SELECT
        GREATEST(line.trading_week, span.first_date), line.trading_week, 'interest', line.interest, 0, 0, 'published',
        line.run_id, 0
    FROM invoices.line AS line
    JOIN books.close_span AS span ON span.participant = line.participant AND line.trading_week <= span.last_date
    WHERE span.close_id = @close_id AND line.interest IS NOT NULL
    UNION ALL
    SELECT
        recognised.trading_date, recognised.trading_week, recognised.charge, 0, recognised.amount,
        -recognised.estimated_amount, NULL, NULL, 0
    FROM ops.close_day AS recognised
    JOIN books.earlier_close AS earlier ON earlier.earlier_close_id = recognised.close_id
    WHERE earlier.close_id = @close_id
),
moved AS (
    SELECT
        trading_date, trading_week, charge,
        CAST(COALESCE(SUM(best_amount), 0) AS decimal(18, 2)) AS best_amount,
        CAST(SUM(earlier_amount) AS decimal(18, 2)) AS earlier_amount,
        CAST(COALESCE(SUM(estimated_amount), 0) AS decimal(18, 2)) AS estimated_amount,
        COALESCE(MAX(basis), 'reversed') AS basis,
        MAX(source_run_id) AS source_run_id,
        MAX(has_serious_warnings) AS has_serious_warnings
    FROM side
    GROUP BY trading_date, trading_week, charge
)
INSERT INTO ops.close_day (
    close_id, trading_date, trading_month, trading_week, charge, best_amount, earlier_amount, amount, estimated_amount,
    basis, source_run_id, has_serious_warnings)
SELECT
    @close_id, moved.trading_date, day_row.trading_month, moved.trading_week, moved.charge, moved.best_amount,
    moved.earlier_amount, moved.best_amount - moved.earlier_amount, moved.estimated_amount, moved.basis,
    moved.source_run_id, moved.has_serious_warnings
FROM moved
JOIN calendar.trading_day AS day_row ON day_row.trading_date = moved.trading_date
WHERE moved.best_amount <> moved.earlier_amount OR moved.estimated_amount <> 0;
