-- The figures of each disagreement's days, each time that they were recorded. A month's line has no day, and so has a
-- day_key that stands for none.
CREATE OR ALTER VIEW disputes.recorded_day AS
WITH recorded AS (
    SELECT
        disagreement_id, trading_date, amount, operator_amount,
        COALESCE(trading_date, CAST('9999-12-31' AS date)) AS day_key,
        COALESCE(note_number, 1) AS note_number
    FROM ops.disagreement_day
)
SELECT
    disagreement_id, note_number, trading_date, day_key, amount, operator_amount,
    CASE WHEN note_number = MIN(note_number) OVER (PARTITION BY disagreement_id, day_key) THEN 1 ELSE 0 END AS is_first,
    CASE WHEN note_number = MAX(note_number) OVER (PARTITION BY disagreement_id) THEN 1 ELSE 0 END AS is_latest
FROM recorded;
