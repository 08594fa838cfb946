-- The accrual account's balance after each close, by invoice and by what explains it. A debit is positive.
-- Grain: close_month, participant, trading_week, adjustment_number, part
CREATE OR ALTER VIEW report.close_tie_out AS
SELECT closed.close_month, closed.participant, tied.trading_week, tied.adjustment_number, tied.part, tied.amount
FROM ops.close_tie_out AS tied
JOIN ops.month_close AS closed ON closed.close_id = tied.close_id;
