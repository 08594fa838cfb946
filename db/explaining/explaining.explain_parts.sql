-- A statement line as parts, in cents, that add to it exactly: its largest intervals, the others, whatever else its
-- calculation adds, such as relief from a cap, and rounding.
CREATE OR ALTER PROCEDURE explaining.explain_parts @run_id int, @participant nvarchar(64), @charge varchar(40),
@largest int
AS
SET NOCOUNT ON;
WITH ranked AS (
    SELECT
        trading_date, interval_number, amount,
        ROW_NUMBER() OVER (ORDER BY ABS(amount) DESC, trading_date, interval_number) AS size_rank
    FROM statement.charge_interval
    WHERE run_id = @run_id AND participant = @participant AND charge = @charge AND amount <> 0
),
part AS (
    SELECT
        1 AS sort_order, size_rank,
        CASE WHEN interval_number IS NULL THEN 'day' ELSE 'interval' END AS part,
        trading_date, interval_number,
        CAST(amount AS decimal(18, 2)) AS amount
    FROM ranked
    WHERE size_rank <= @largest
    UNION ALL
    SELECT 2, 0, CONCAT(COUNT(*), ' other intervals'), NULL, NULL, CAST(SUM(amount) AS decimal(18, 2))
    FROM ranked
    WHERE size_rank > @largest
    HAVING COUNT(*) > 0
    UNION ALL
    SELECT 3, sort_order, part, NULL, NULL, CAST(amount AS decimal(18, 2))
    FROM calculations.line_part
    WHERE run_id = @run_id AND participant = @participant AND charge = @charge
),
balanced AS (
    SELECT sort_order, size_rank, part, trading_date, interval_number, amount FROM part
    UNION ALL
    SELECT 4, 0, 'rounding', NULL, NULL, amount - (SELECT COALESCE(SUM(amount), 0) FROM part)
    FROM result.statement_line
    WHERE run_id = @run_id AND participant = @participant AND charge = @charge
)
SELECT CAST(part AS nvarchar(200)) AS part, trading_date, interval_number, CAST(amount AS decimal(18, 2)) AS amount
FROM balanced
WHERE sort_order < 4 OR amount <> 0
ORDER BY sort_order, size_rank, part;
