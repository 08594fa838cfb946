-- The record of what was published, and of which run stands for each invoice. Nothing in it is ever changed.
-- Grain: entry_id
CREATE OR ALTER VIEW report.publication AS
SELECT
    entered.entry_id, entered.trading_period, period_row.trading_month, period_row.trading_week, entered.run_id,
    entered.entry_type, entered.adjustment_number, entered.recorded_by, entered.recorded_at, entered.reason
FROM ops.publication AS entered
JOIN calendar.trading_period AS period_row ON period_row.trading_period = entered.trading_period;
