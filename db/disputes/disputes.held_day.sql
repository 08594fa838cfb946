-- The days that each disagreement speaks for, with the difference on which its last decision was made. A day is spent
-- once a later statement has agreed with our figure: if it goes wrong again, that is a new difference.
CREATE OR ALTER VIEW disputes.held_day AS
WITH noted AS (
    SELECT
        disagreement_id, status, note_number,
        MAX(note_number) OVER (PARTITION BY disagreement_id) AS last_number
    FROM ops.disagreement_note
),
restated AS (
    SELECT
        line.trading_period, line.participant, line.charge, line.operator_amount, loaded.loaded_at,
        COALESCE(line.trading_date, CAST('9999-12-31' AS date)) AS day_key
    FROM disputes.operator_line AS line
    JOIN ops.file_load AS loaded ON loaded.load_id = line.load_id
    JOIN facts.standing_load AS standing ON standing.load_id = line.load_id
)
SELECT
    opened.disagreement_id, opened.trading_period, opened.participant, opened.charge, recorded.day_key, noted.status,
    CAST(recorded.amount - recorded.operator_amount AS decimal(18, 2)) AS difference,
    CASE WHEN COUNT(restated.loaded_at) > 0 THEN 1 ELSE 0 END AS is_spent
FROM ops.disagreement AS opened
JOIN disputes.recorded_day AS recorded ON recorded.disagreement_id = opened.disagreement_id AND recorded.is_latest = 1
JOIN ops.disagreement_note AS decided
    ON decided.disagreement_id = opened.disagreement_id AND decided.note_number = recorded.note_number
JOIN noted ON noted.disagreement_id = opened.disagreement_id AND noted.note_number = noted.last_number
CROSS JOIN disputes.usual_tolerance AS usual
LEFT JOIN restated
    ON restated.trading_period = opened.trading_period AND restated.participant = opened.participant
    AND restated.charge = opened.charge AND restated.day_key = recorded.day_key
    AND restated.loaded_at > decided.recorded_at AND ABS(restated.operator_amount - recorded.amount) <= usual.tolerance
GROUP BY
    opened.disagreement_id, opened.trading_period, opened.participant, opened.charge, recorded.day_key, noted.status,
    recorded.amount, recorded.operator_amount;
