-- What each disagreement comes to today, over the days that it answers and that still differ.
CREATE OR ALTER VIEW disputes.claim AS
SELECT
    disagreement_id,
    MAX(compared_run_id) AS run_id,
    CAST(SUM(amount) AS decimal(18, 2)) AS amount,
    CAST(SUM(operator_amount) AS decimal(18, 2)) AS operator_amount,
    CAST(SUM(difference) AS decimal(18, 2)) AS difference,
    MAX(CASE WHEN status = 'open' THEN 1 ELSE 0 END) AS is_unlodged
FROM disputes.differing_day
WHERE disagreement_id IS NOT NULL
GROUP BY disagreement_id;
