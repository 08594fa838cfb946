-- Every version of the operator's statements. A month's lines have no day.
CREATE OR ALTER VIEW disputes.operator_line AS
SELECT
    CAST(trading_month AS varchar(10)) AS trading_period, CAST(NULL AS date) AS trading_date, participant,
    CAST(charge AS nvarchar(64)) AS charge, amount AS operator_amount, load_id, retired_load_id,
    CAST(NULL AS int) AS adjustment_number
FROM market.operator_statement
UNION ALL
SELECT
    CAST(day_row.trading_week AS varchar(10)), line.trading_date, line.participant,
    line.charge, line.operator_amount, line.load_id, line.retired_load_id, line.adjustment_number
FROM market.weekly_statement AS line
JOIN calendar.trading_day AS day_row ON day_row.trading_date = line.trading_date;
