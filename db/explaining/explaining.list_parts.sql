-- Every part of a line, unrounded: its intervals, whatever else its calculation adds, and what rounding then leaves.
-- So they add to each day of a week's line, and to the whole of a month's.
CREATE OR ALTER PROCEDURE explaining.list_parts @run_id int, @participant nvarchar(64), @charge varchar(40)
AS
SET NOCOUNT ON;

WITH part AS (
    SELECT
        1 AS sort_order, CASE WHEN interval_number IS NULL THEN 'day' ELSE 'interval' END AS part,
        CASE WHEN period_type = 'week' THEN trading_date END AS line_date, trading_date, interval_number, amount
    FROM statement.charge_interval
    WHERE run_id = @run_id AND participant = @participant AND charge = @charge
    UNION ALL
    SELECT 2, part, NULL, NULL, NULL, CAST(amount AS decimal(24, 12))
    FROM calculations.line_part
    WHERE run_id = @run_id AND participant = @participant AND charge = @charge
),
line AS (
    SELECT trading_date AS line_date, amount
    FROM result.daily_charge
    WHERE run_id = @run_id AND participant = @participant AND charge = @charge
    UNION ALL
    SELECT NULL, stated.amount
    FROM result.statement_line AS stated
    JOIN ops.run_scope AS scope ON scope.run_id = stated.run_id AND scope.period_type = 'month'
    WHERE stated.run_id = @run_id AND stated.participant = @participant AND stated.charge = @charge
),
balanced AS (
    SELECT sort_order, part, trading_date, interval_number, amount FROM part
    UNION ALL
    SELECT 3, 'rounding', line_date, NULL, CAST(SUM(amount) AS decimal(24, 12))
    FROM (SELECT line_date, amount FROM line UNION ALL SELECT line_date, -amount FROM part) AS side
    GROUP BY line_date
    HAVING SUM(amount) <> 0
)
SELECT
    @participant AS participant, @charge AS charge, trading_date, interval_number,
    CAST(amount AS decimal(24, 12)) AS amount, CAST(part AS nvarchar(200)) AS part
FROM balanced
ORDER BY sort_order, trading_date, interval_number, part;
