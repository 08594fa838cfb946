-- Follows a run's doubtful values to the charges that read them: the ten worst of each sort, for each holder. A value
-- from before a week reaches only a calculation that looks back on its kind for more than whether there is any.
CREATE OR ALTER PROCEDURE cautions.trace_doubts @run_id int
AS
SET NOCOUNT ON;

-- A holder's own lines, and everybody's where the value is nobody's or anybody's counts.
WITH route AS (
    SELECT calculation, charge, kind, category, is_of_anybody FROM rulebook.line_read
    UNION ALL
    SELECT calculation, charge, kind, category, CAST(0 AS bit) FROM rulebook.total WHERE category IS NOT NULL
)
INSERT INTO ops.warning_piece (
    run_id, calculation, participant, charge, warning, subject, load_id, source_line, doubted_date, interval_number,
    doubted_value, from_date, to_date, only_interval)
SELECT
    @run_id, route.calculation, CASE WHEN route.is_of_anybody = 0 THEN doubt.participant END, route.charge,
    doubt.warning, doubt.subject, doubt.load_id, doubt.source_line, doubt.doubted_date, doubt.interval_number,
    doubt.doubted_value,
    CASE WHEN doubt.is_earlier = 0 THEN doubt.first_date END,
    CASE WHEN doubt.is_earlier = 0 THEN doubt.last_date END,
    CASE WHEN doubt.is_earlier = 0 THEN doubt.only_interval END
FROM cautions.run_doubt AS doubt
JOIN route ON route.kind = doubt.read_kind AND COALESCE(route.category, doubt.subject) = doubt.subject
LEFT JOIN rulebook.input AS looked
    ON looked.calculation = route.calculation AND looked.kind = doubt.kind AND looked.span <> 'period'
JOIN runs.calculation_in_use AS used ON used.run_id = @run_id AND used.calculation = route.calculation
WHERE doubt.run_id = @run_id AND (doubt.has_holder = 0 OR doubt.participant IS NOT NULL)
    AND CASE WHEN route.is_of_anybody = 1 THEN doubt.place ELSE doubt.place_of_holder END <= 10
    AND (doubt.is_earlier = 0 OR looked.kind IS NOT NULL OR doubt.period_type = 'month')
    AND EXISTS (
        SELECT 1
        FROM staleness.used_fact AS fact
        JOIN rulebook.need AS need ON need.needed_calculation = fact.calculation
        WHERE fact.run_id = @run_id AND need.calculation = route.calculation AND fact.kind = doubt.kind
            AND fact.from_date <= COALESCE(doubt.last_date, fact.from_date)
            AND fact.to_date >= COALESCE(doubt.first_date, fact.to_date));

-- The lines that rest on a computed total that holds the value. The notional meter's are among them.
WITH resting AS (
    SELECT DISTINCT calculation, participant, charge, trading_date, total
    FROM calculations.computed_total
    WHERE run_id = @run_id
)
INSERT INTO ops.warning_piece (
    run_id, calculation, participant, charge, warning, subject, load_id, source_line, doubted_date, interval_number,
    doubted_value, from_date, to_date, only_interval)
SELECT DISTINCT
    @run_id, resting.calculation, resting.participant, resting.charge,
    doubt.warning, doubt.subject, doubt.load_id, doubt.source_line, doubt.doubted_date, doubt.interval_number,
    doubt.doubted_value,
    CASE WHEN doubt.is_earlier = 0 THEN doubt.first_date END,
    CASE WHEN doubt.is_earlier = 0 THEN doubt.last_date END,
    CASE WHEN doubt.is_earlier = 0 THEN doubt.only_interval END
FROM cautions.run_doubt AS doubt
JOIN rulebook.total_read AS held ON held.kind = doubt.read_kind
JOIN resting ON resting.total = held.total
WHERE doubt.run_id = @run_id AND doubt.place <= 10
    AND (doubt.period_type = 'month' OR resting.trading_date BETWEEN COALESCE(doubt.first_date, resting.trading_date)
        AND COALESCE(doubt.last_date, resting.trading_date));
