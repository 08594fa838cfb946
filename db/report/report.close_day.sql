-- The working of each close: each day's best amount, less what earlier closes recognised. Only what moved has a row.
-- Grain: close_month, participant, trading_date, trading_week, charge
CREATE OR ALTER VIEW report.close_day AS
SELECT
    closed.close_month, closed.participant, moved.trading_month, moved.trading_week, moved.trading_date, moved.charge,
    moved.best_amount, moved.earlier_amount, moved.amount, moved.estimated_amount, moved.basis, moved.source_run_id,
    CAST(moved.has_serious_warnings AS bit) AS has_serious_warnings
FROM ops.close_day AS moved
JOIN ops.month_close AS closed ON closed.close_id = moved.close_id;
