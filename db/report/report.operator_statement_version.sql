-- Every version of each line of the operator's statements, weekly and monthly.
-- Grain: trading_period, participant, charge, trading_date, load_id, adjustment_number
CREATE OR ALTER VIEW report.operator_statement_version AS
SELECT
    line.trading_period, period_row.trading_month, period_row.trading_week, line.trading_date, line.participant,
    line.charge, line.operator_amount, line.load_id, loaded.loaded_at, loaded.source_file, line.retired_load_id,
    line.adjustment_number
FROM disputes.operator_line AS line
JOIN calendar.trading_period AS period_row ON period_row.trading_period = line.trading_period
JOIN ops.file_load AS loaded ON loaded.load_id = line.load_id;
