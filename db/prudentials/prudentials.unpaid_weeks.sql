-- What makes up a participant's Outstanding Amount on a day, a week at a time. A positive amount is owed by it.
CREATE OR ALTER PROCEDURE prudentials.unpaid_weeks @participant nvarchar(64), @as_at date
AS
SET NOCOUNT ON;
SELECT
    trading_week, adjustment_number, basis,
    NULLIF(CAST(COUNT(DISTINCT trading_date) AS int), 0) AS days,
    CAST(-SUM(amount) AS decimal(18, 2)) AS amount_owed,
    due_date,
    CAST(MAX(has_serious_warnings) AS bit) AS has_serious_warnings
FROM prudentials.unpaid_sum
WHERE participant = @participant AND first_date <= @as_at AND paid_date > @as_at
GROUP BY trading_week, adjustment_number, basis, due_date
ORDER BY trading_week, adjustment_number, basis;
