-- What each close recognises of earlier months, a week and a charge at a time.
CREATE OR ALTER VIEW books.revised_week AS
SELECT
    moved.close_id, moved.trading_month, moved.trading_week, moved.charge,
    CAST(SUM(moved.earlier_amount) AS decimal(18, 2)) AS earlier_amount,
    CAST(SUM(moved.best_amount) AS decimal(18, 2)) AS best_amount,
    CAST(SUM(moved.amount) AS decimal(18, 2)) AS amount,
    CAST(CASE
        WHEN moved.charge = 'interest' THEN 'interest on an adjustment'
        WHEN SUM(moved.estimated_amount) = SUM(moved.amount) THEN 'a newer estimate'
        WHEN SUM(moved.estimated_amount) <> 0 THEN 'an estimate gave way'
        ELSE 'a revision'
    END AS varchar(40)) AS moved_by,
    MAX(moved.source_run_id) AS source_run_id
FROM ops.close_day AS moved
JOIN ops.month_close AS closed ON closed.close_id = moved.close_id AND closed.close_month > moved.trading_month
GROUP BY moved.close_id, moved.trading_month, moved.trading_week, moved.charge
HAVING SUM(moved.amount) <> 0;
