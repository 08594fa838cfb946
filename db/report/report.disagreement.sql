-- Each difference that was disputed or accepted: where it stands, and what later statements gave back.
-- Grain: disagreement_id
-- Part of: the star
CREATE OR ALTER VIEW report.disagreement AS
WITH restated AS (
    -- A day that the operator's statement no longer has counts as 0, unless the whole statement was withdrawn.
    SELECT
        disputed.disagreement_id,
        CAST(SUM(CASE WHEN held.is_spent = 1 THEN disputed.amount ELSE COALESCE(line.operator_amount, 0) END
            - disputed.operator_amount) AS decimal(18, 2)) AS recovered_amount,
        -- While a statement is awaited, the last one agrees only with an earlier run than the disputed one.
        MAX(CASE
            WHEN held.is_spent = 1 OR held.disagreement_id IS NULL THEN 0
            WHEN ABS(line.difference) > usual.tolerance THEN 1
            WHEN line.awaited_adjustment IS NOT NULL AND line.compared_run_id < opened.run_id THEN 1
            WHEN line.present_on = 'not_checked' OR published.run_id IS NULL THEN 1
            ELSE 0
        END) AS still_differs
    FROM disputes.recorded_day AS disputed
    JOIN ops.disagreement AS opened ON opened.disagreement_id = disputed.disagreement_id
    CROSS JOIN disputes.usual_tolerance AS usual
    JOIN (SELECT DISTINCT trading_period, participant FROM disputes.operator_line WHERE retired_load_id IS NULL)
        AS listed
        ON listed.trading_period = opened.trading_period AND listed.participant = opened.participant
    LEFT JOIN runs.published_run AS published ON published.trading_period = opened.trading_period
    LEFT JOIN disputes.held_day AS held
        ON held.disagreement_id = disputed.disagreement_id AND held.day_key = disputed.day_key
    LEFT JOIN disputes.reconciliation AS line
        ON line.trading_period = opened.trading_period AND line.participant = opened.participant
        AND line.charge = opened.charge AND COALESCE(line.trading_date, CAST('9999-12-31' AS date)) = disputed.day_key
    WHERE disputed.is_first = 1
    GROUP BY disputed.disagreement_id
)
SELECT
    standing.disagreement_id, standing.trading_period, period_row.trading_month, period_row.trading_week,
    standing.participant, standing.charge,
    CAST(CASE
        WHEN restated.still_differs = 0 AND standing.status IN ('open', 'lodged') THEN 'closed'
        ELSE standing.status
    END AS varchar(10)) AS status,
    standing.amount, standing.operator_amount, standing.difference, restated.recovered_amount,
    timeline.disagreement_deadline, standing.reason, standing.opened_by, standing.opened_at, standing.run_id
FROM disputes.disagreement_state AS standing
JOIN calendar.trading_period AS period_row ON period_row.trading_period = standing.trading_period
LEFT JOIN restated ON restated.disagreement_id = standing.disagreement_id
LEFT JOIN report.settlement_calendar AS timeline ON timeline.trading_week = period_row.trading_week;
