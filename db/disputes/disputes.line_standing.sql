-- Where each differing line stands: as its day that most needs somebody to act.
-- Grain: a period, a participant and a charge.
CREATE OR ALTER VIEW disputes.line_standing AS
WITH ranked AS (
    SELECT
        trading_period, trading_week, participant, charge, compared_run_id, disagreement_id, status,
        SUM(CASE WHEN status IN ('unanswered', 'open', 'lodged') THEN difference ELSE 0 END)
            OVER (PARTITION BY trading_period, participant, charge) AS difference,
        SUM(CASE WHEN status IN ('unanswered', 'open') THEN difference ELSE 0 END)
            OVER (PARTITION BY trading_period, participant, charge) AS unlodged_amount,
        ROW_NUMBER() OVER (
            PARTITION BY trading_period, participant, charge
            ORDER BY
                CASE status WHEN 'unanswered' THEN 1 WHEN 'open' THEN 2 WHEN 'lodged' THEN 3 ELSE 4 END,
                disagreement_id DESC) AS urgency
    FROM disputes.differing_day
)
SELECT
    trading_period, trading_week, participant, charge, compared_run_id, disagreement_id, status,
    CAST(difference AS decimal(18, 2)) AS difference,
    CAST(unlodged_amount AS decimal(18, 2)) AS unlodged_amount
FROM ranked
WHERE urgency = 1;
