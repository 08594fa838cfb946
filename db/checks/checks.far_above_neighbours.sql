-- A figure with a misplaced decimal point or the wrong unit. When a series' figures other than 0 are put in order of
-- size, it lies above a step of a hundredfold: a thousandfold error in a low figure is less than that above the high
-- ones. Two figures at least lie below the step and, among the intervals of a day, most do.
CREATE OR ALTER VIEW checks.far_above_neighbours AS
WITH ordered AS (
    SELECT
        run_id, kind, figure, series, subject, category, within_date, first_date, last_date, interval_number,
        magnitude, least_doubted, load_id, source_line,
        LAG(magnitude) OVER (PARTITION BY run_id, kind, figure, series, within_date ORDER BY magnitude) AS next_smaller,
        RANK() OVER (PARTITION BY run_id, kind, figure, series, within_date ORDER BY magnitude) - 1 AS smaller,
        COUNT(*) OVER (PARTITION BY run_id, kind, figure, series, within_date) AS figures
    FROM ops.doubt_figure
),
stepped AS (
    SELECT
        run_id, kind, figure, series, subject, category, within_date, first_date, last_date, interval_number,
        magnitude, least_doubted, load_id, source_line,
        MIN(CASE
            WHEN magnitude >= 100 * next_smaller AND smaller >= 2 AND (within_date IS NULL OR 2 * smaller >= figures)
                THEN magnitude
        END) OVER (PARTITION BY run_id, kind, figure, series, within_date) AS step
    FROM ordered
),
doubted AS (
    SELECT
        run_id, kind, figure, subject, category, within_date, first_date, last_date, interval_number,
        magnitude, load_id, source_line,
        COUNT(within_date) OVER (PARTITION BY run_id, kind, figure, series, first_date) AS doubted_intervals
    FROM stepped
    WHERE magnitude >= step AND magnitude >= least_doubted
)
SELECT
    doubted.run_id, doubted.kind,
    CONCAT('A value of ', doubted.figure, ' is over a hundred times its neighbours') AS doubt,
    doubted.subject, doubted.category, doubted.first_date, doubted.last_date, doubted.interval_number,
    doubted.magnitude AS doubted_value, doubted.load_id, doubted.source_line
FROM doubted
JOIN ops.doubt_scope AS scope ON scope.run_id = doubted.run_id AND scope.kind = doubted.kind
WHERE doubted.load_id >= scope.first_load_id
    -- A day is not doubted as a whole as well as by its intervals.
    AND (doubted.within_date IS NOT NULL OR doubted.doubted_intervals = 0);
