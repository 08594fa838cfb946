-- Each day on which a published line now differs from the operator's statement, and the disagreement that answers it.
--   One that is open or lodged answers its days whatever they now come to. If a lodged day has grown, it is open again.
--   One that is open, and still has such a day, also takes in the line's other days: its notice has not been sent.
--   Any other decision holds only for the very difference on which it was made.
-- Grain: a period, a participant, a charge and a day.
CREATE OR ALTER VIEW disputes.differing_day AS
WITH answered AS (
    SELECT
        line.trading_period, line.trading_week, line.trading_date, line.participant, line.charge, line.compared_run_id,
        line.amount, line.operator_amount, line.difference, held.disagreement_id, held.status,
        CASE
            WHEN line.difference > GREATEST(held.difference, 0) + usual.tolerance THEN 1
            WHEN line.difference < LEAST(held.difference, 0) - usual.tolerance THEN 1
            ELSE 0
        END AS has_grown,
        ROW_NUMBER() OVER (
            PARTITION BY line.trading_period, line.participant, line.charge, line.trading_date
            ORDER BY held.disagreement_id DESC) AS recency
    FROM disputes.reconciliation AS line
    CROSS JOIN disputes.usual_tolerance AS usual
    LEFT JOIN disputes.held_day AS held
        ON held.trading_period = line.trading_period AND held.participant = line.participant
        AND held.charge = line.charge AND held.day_key = COALESCE(line.trading_date, CAST('9999-12-31' AS date))
        AND held.is_spent = 0 AND (held.status IN ('open', 'lodged') OR held.difference = line.difference)
    WHERE ABS(line.difference) > usual.tolerance
),
gathered AS (
    SELECT
        trading_period, trading_week, trading_date, participant, charge, compared_run_id, amount, operator_amount,
        difference, disagreement_id, status, has_grown,
        MAX(CASE WHEN status = 'open' THEN disagreement_id END) OVER (PARTITION BY trading_period, participant, charge)
            AS open_id
    FROM answered
    WHERE recency = 1
)
SELECT
    trading_period, trading_week, trading_date, participant, charge, compared_run_id, amount, operator_amount,
    difference,
    COALESCE(disagreement_id, open_id) AS disagreement_id,
    CAST(CASE
        WHEN status = 'lodged' AND has_grown = 1 THEN 'open'
        WHEN status IS NOT NULL THEN status
        WHEN open_id IS NOT NULL THEN 'open'
        ELSE 'unanswered'
    END AS varchar(10)) AS status
FROM gathered;
