-- Records what the runs numbered @first_id to @last_id read or would have read, so that a later load can be judged
-- without their inputs or results.
CREATE OR ALTER PROCEDURE staleness.record_dependencies @first_id int, @last_id int
AS
SET NOCOUNT ON;
DELETE FROM ops.run_dependency WHERE run_id BETWEEN @first_id AND @last_id;

-- A calculation that is not in use is included: if it comes into use, the load that did so can then be named.
WITH span_range AS (
    SELECT run_id, span, MIN(trading_date) AS from_date, MAX(trading_date) AS to_date
    FROM ops.run_day
    WHERE run_id BETWEEN @first_id AND @last_id
    GROUP BY run_id, span
)
INSERT INTO ops.run_dependency (run_id, calculation, kind, from_date, to_date, subject, category)
SELECT
    made.run_id, made.calculation, declared.kind, span_range.from_date, span_range.to_date,
    declared.subject, declared.category
FROM span_range
JOIN ops.run_calculation AS made ON made.run_id = span_range.run_id AND made.has_rules = 1
JOIN rulebook.input AS declared ON declared.calculation = made.calculation AND declared.span = span_range.span;

EXEC calculations.find_selected_reads @first_id, @last_id;

-- Interval facts get a row a day, so that a change finds its runs by an equality.
INSERT INTO ops.run_dependency (run_id, calculation, kind, from_date, to_date, interval_number, subject, category)
SELECT
    ranged.run_id, ranged.calculation, ranged.kind, day_row.trading_date, day_row.trading_date,
    ranged.interval_number, ranged.subject, ranged.category
FROM ops.run_dependency AS ranged
JOIN calendar.trading_day AS day_row ON day_row.trading_date BETWEEN ranged.from_date AND ranged.to_date
WHERE ranged.run_id BETWEEN @first_id AND @last_id AND ranged.from_date < ranged.to_date
    AND ranged.kind IN (SELECT kind FROM rulebook.kind WHERE is_by_interval = 1);

DELETE FROM ops.run_dependency
WHERE run_id BETWEEN @first_id AND @last_id AND from_date < to_date
    AND kind IN (SELECT declared.kind FROM rulebook.kind AS declared WHERE declared.is_by_interval = 1);
