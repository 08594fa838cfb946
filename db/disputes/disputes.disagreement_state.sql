-- Each disagreement, with its days as they were first raised, and its latest status.
CREATE OR ALTER VIEW disputes.disagreement_state AS
WITH noted AS (
    SELECT
        disagreement_id, note_number, status, note, author, recorded_at,
        MAX(note_number) OVER (PARTITION BY disagreement_id) AS last_number
    FROM ops.disagreement_note
),
disputed AS (
    SELECT
        disagreement_id,
        CAST(SUM(amount) AS decimal(18, 2)) AS amount,
        CAST(SUM(operator_amount) AS decimal(18, 2)) AS operator_amount
    FROM disputes.recorded_day
    WHERE is_first = 1
    GROUP BY disagreement_id
)
SELECT
    opened.disagreement_id, opened.trading_period, opened.participant, opened.charge, opened.run_id,
    latest.status,
    earliest.note AS reason,
    earliest.author AS opened_by,
    earliest.recorded_at AS opened_at,
    disputed.amount, disputed.operator_amount,
    CAST(disputed.amount - disputed.operator_amount AS decimal(18, 2)) AS difference
FROM ops.disagreement AS opened
JOIN disputed ON disputed.disagreement_id = opened.disagreement_id
JOIN noted AS earliest ON earliest.disagreement_id = opened.disagreement_id AND earliest.note_number = 1
JOIN noted AS latest ON latest.disagreement_id = opened.disagreement_id AND latest.note_number = latest.last_number;
