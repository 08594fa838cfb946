-- The undated register holds a metered facility only on days with output. So data that is missing would pass for plant
-- that is gone: on a day on which nothing has output, and on one between two days on which the facility has.
-- Grain: a scope, a day and a facility.
CREATE OR ALTER VIEW registration.unheld_day AS
WITH active AS (
    SELECT DISTINCT run_id, trading_date FROM registration.output_day WHERE span = 'period'
)
SELECT
    listed.run_id, run_day.trading_date, listed.facility,
    CASE WHEN active.run_id IS NULL THEN 1 ELSE 0 END AS is_day_empty
FROM registration.register_span AS listed
JOIN ops.run_day AS run_day ON run_day.run_id = listed.run_id AND run_day.span = 'period'
LEFT JOIN active ON active.run_id = run_day.run_id AND active.trading_date = run_day.trading_date
LEFT JOIN ops.run_facility AS held
    ON held.run_id = listed.run_id AND held.trading_date = run_day.trading_date AND held.facility = listed.facility
WHERE held.run_id IS NULL
    AND (active.run_id IS NULL OR run_day.trading_date BETWEEN listed.first_date AND listed.last_date);
