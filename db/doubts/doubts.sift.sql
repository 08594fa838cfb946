-- Keeps, of the values that were gathered, the series whose range is wide enough to hold a misplaced decimal point:
-- each day's highest figure, and the intervals of a day that has one far above its mean. A run is also told of the
-- values that their loads warned of as unusual.
CREATE OR ALTER PROCEDURE doubts.sift @run_id int
AS
SET NOCOUNT ON;
WITH sized AS (
    SELECT
        given.kind, given.figure, given.series, given.subject, given.category, given.first_date, given.last_date,
        given.interval_number, given.load_id, given.source_line, declared.least_doubted,
        ABS(given.stated_value) AS magnitude
    FROM ops.doubt_value AS given
    JOIN rulebook.figure AS declared ON declared.kind = given.kind AND declared.figure = given.figure
    WHERE given.run_id = @run_id AND ABS(given.stated_value) > declared.idle
),
summed AS (
    SELECT
        kind, figure, series, subject, category, first_date, last_date, least_doubted,
        MAX(load_id) AS load_id,
        MIN(CASE WHEN interval_number IS NULL THEN source_line END) AS source_line,
        MAX(magnitude) AS highest,
        MIN(magnitude) AS lowest,
        SUM(magnitude) AS total,
        COUNT(*) AS figures,
        MAX(MAX(magnitude)) OVER (PARTITION BY kind, figure, series) AS series_highest,
        MIN(MAX(magnitude)) OVER (PARTITION BY kind, figure, series) AS series_lowest
    FROM sized
    GROUP BY kind, figure, series, subject, category, first_date, last_date, least_doubted
)
INSERT INTO ops.doubt_figure (
    run_id, kind, figure, series, subject, category, within_date, first_date, last_date, interval_number,
    magnitude, least_doubted, load_id, source_line)
SELECT
    @run_id, kind, figure, series, subject, category, CAST(NULL AS date), first_date, last_date,
    CAST(NULL AS smallint), highest, least_doubted, load_id, source_line
FROM summed
WHERE series_highest >= least_doubted AND series_highest >= 100 * series_lowest

UNION ALL
SELECT
    @run_id, sized.kind, sized.figure, sized.series, sized.subject, sized.category, sized.first_date,
    sized.first_date, sized.last_date, sized.interval_number, sized.magnitude, sized.least_doubted, sized.load_id,
    sized.source_line
FROM summed
JOIN sized
    ON sized.kind = summed.kind AND sized.figure = summed.figure AND sized.series = summed.series
    AND sized.first_date = summed.first_date
WHERE summed.highest >= summed.least_doubted AND summed.highest >= 100 * summed.lowest
    AND summed.highest * summed.figures >= 1.5 * summed.total;

IF @run_id > 0
    INSERT INTO ops.doubt_piece (
        run_id, kind, doubt, subject, category, first_date, last_date, interval_number, doubted_value, load_id,
        source_line)
    SELECT
        @run_id, given.kind, CONCAT('A value of ', given.figure, ' is outside the usual ', declared.usual_range),
        given.subject, given.category, given.first_date, given.last_date, given.interval_number, given.stated_value,
        given.load_id, given.source_line
    FROM ops.doubt_value AS given
    JOIN rulebook.figure AS declared ON declared.kind = given.kind AND declared.figure = given.figure
    WHERE given.run_id = @run_id AND given.stated_value NOT BETWEEN declared.usual_low AND declared.usual_high;

DELETE FROM ops.doubt_value WHERE run_id = @run_id;
