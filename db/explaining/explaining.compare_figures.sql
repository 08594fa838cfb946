-- The figures that carry no money, such as IRCRs, and that differ between two runs that both computed them.
CREATE OR ALTER PROCEDURE explaining.compare_figures @from_run_id int, @to_run_id int
AS
SET NOCOUNT ON;
WITH paired AS (
    SELECT
        calculation, participant,
        CAST(SUM(CASE WHEN run_id = @from_run_id THEN figure ELSE 0 END) AS decimal(24, 12)) AS previous_figure,
        CAST(SUM(CASE WHEN run_id = @to_run_id THEN figure ELSE 0 END) AS decimal(24, 12)) AS figure
    FROM calculations.figure
    WHERE run_id IN (@from_run_id, @to_run_id)
    GROUP BY calculation, participant
),
made_by_both AS (
    SELECT calculation
    FROM runs.calculation_in_use
    WHERE run_id IN (@from_run_id, @to_run_id)
    GROUP BY calculation
    HAVING COUNT(*) = 2
)
SELECT
    calculation, participant, previous_figure, figure,
    CAST(figure - previous_figure AS decimal(24, 12)) AS movement
FROM paired
WHERE figure <> previous_figure AND calculation IN (SELECT calculation FROM made_by_both)
ORDER BY calculation, participant;
