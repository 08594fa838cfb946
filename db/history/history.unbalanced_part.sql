-- The days' lines that their parts, once rounded, do not add to. It should have no rows.
-- Grain: run_id, trading_date, participant, charge
CREATE OR ALTER VIEW history.unbalanced_part AS
WITH side AS (
    SELECT run_id, trading_week, trading_date, participant, charge, amount, 0 AS parts_amount
    FROM history.daily_charge
    UNION ALL
    SELECT run_id, trading_week, trading_date, participant, charge, 0, amount FROM history.charge_part
)
SELECT
    run_id, trading_week, trading_date, participant, charge,
    CAST(SUM(amount) AS decimal(18, 2)) AS amount,
    CAST(SUM(parts_amount) AS decimal(24, 12)) AS parts_amount
FROM side
GROUP BY run_id, trading_week, trading_date, participant, charge
HAVING ABS(SUM(amount) - SUM(parts_amount)) > 0.0051;
