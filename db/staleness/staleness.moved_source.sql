-- The superseded sources that make a run stale: any, unless its calculation names the figures that it reads, and then
-- those whose figures moved. A figure that one side lacks is 0 there.
CREATE OR ALTER VIEW staleness.moved_source AS
SELECT DISTINCT superseded.run_id, superseded.calculation, superseded.source_period, superseded.published_run_id
FROM staleness.superseded_source AS superseded
JOIN runs.published_run AS reader ON reader.run_id = superseded.run_id
JOIN runs.calculation_in_use AS used ON used.run_id = superseded.run_id AND used.calculation = superseded.calculation
JOIN rulebook.calculation AS declared ON declared.calculation = superseded.calculation
LEFT JOIN calculations.source_figure AS figure
    ON figure.calculation = superseded.calculation
    AND figure.run_id IN (superseded.source_run_id, superseded.published_run_id)
GROUP BY
    superseded.run_id, superseded.calculation, superseded.source_period, superseded.published_run_id,
    declared.names_source_figures, figure.figure
HAVING declared.names_source_figures = 0
    OR SUM(CASE WHEN figure.run_id = superseded.published_run_id THEN figure.amount ELSE -figure.amount END) <> 0;
