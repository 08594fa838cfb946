-- The loads that changed a fact on which a run depends, whether before or after the run.
CREATE OR ALTER VIEW staleness.relevant_load AS
SELECT DISTINCT touch.run_id, touch.load_id
FROM (SELECT DISTINCT run_id, calculation, load_id FROM staleness.relevant_change) AS touch
JOIN staleness.watched_calculation AS watched ON watched.run_id = touch.run_id
    AND watched.calculation = touch.calculation;
