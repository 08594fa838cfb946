-- The lines of each participant's highest-numbered statement. One with no number counts only while none has any.
CREATE OR ALTER VIEW disputes.stated_line AS
WITH current_line AS (
    SELECT
        trading_period, trading_date, participant, charge, operator_amount, adjustment_number,
        MAX(adjustment_number) OVER (PARTITION BY trading_period, participant) AS highest_number
    FROM disputes.operator_line
    WHERE retired_load_id IS NULL
)
SELECT trading_period, trading_date, participant, charge, operator_amount, adjustment_number
FROM current_line
WHERE highest_number IS NULL OR adjustment_number = highest_number;
