-- The Trading Margin as each day of the next eight weeks begins, under the facts and under each scenario.
-- Grain: scenario_id, participant, as_at
-- Dated by: as_at
CREATE OR ALTER VIEW report.outlook_margin AS
SELECT
    standing.scenario_id, outlook.scenario, standing.participant, standing.as_at, standing.trading_limit,
    standing.outstanding_amount, standing.trading_margin, standing.basis,
    MIN(CASE WHEN standing.trading_margin < 0 THEN standing.as_at END)
        OVER (PARTITION BY standing.scenario_id, standing.participant) AS first_negative_date,
    standing.has_serious_warnings, standing.is_incomplete
FROM prudentials.prudential_position AS standing
JOIN prudentials.outlook AS outlook ON outlook.scenario_id = standing.scenario_id
JOIN prudentials.outlook_day AS today ON standing.as_at BETWEEN today.as_at AND DATEADD(day, 55, today.as_at);
