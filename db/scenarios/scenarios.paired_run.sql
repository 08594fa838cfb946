-- Each week that a scenario has settled, beside the run that the facts have for it, if they have one.
CREATE OR ALTER VIEW scenarios.paired_run AS
SELECT standing.scenario_id, standing.trading_period, standing.run_id, published.run_id AS published_run_id
FROM scenarios.standing_run AS standing
LEFT JOIN runs.published_run AS published ON published.trading_period = standing.trading_period;
