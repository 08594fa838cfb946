-- The latest trial that was made to estimate each unpublished week, with gaps allowed.
CREATE OR ALTER VIEW prudentials.estimating_run AS
SELECT run.trading_period, MAX(run.run_id) AS run_id, MAX(run.load_id) AS load_id
FROM ops.run AS run
JOIN ops.estimate AS marked ON marked.run_id = run.run_id
WHERE run.trading_period NOT IN (SELECT trading_period FROM runs.published_run)
GROUP BY run.trading_period;
