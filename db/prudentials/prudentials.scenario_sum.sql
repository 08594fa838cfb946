-- What is owed under the facts, and under each scenario. A week that a scenario has settled takes the place of the
-- facts' own, and is taken to be paid when due. Only the means of its unknown lines are kept.
-- sureness runs from 1, invoiced, through published and estimated to 4, projected.
CREATE OR ALTER VIEW prudentials.scenario_sum AS
SELECT
    outlook.scenario_id, owed.participant, owed.trading_week, owed.adjustment_number, owed.trading_date, owed.basis,
    owed.amount, owed.due_date, owed.first_date, owed.paid_date, owed.has_serious_warnings, owed.is_incomplete,
    owed.mean_date,
    CASE
        WHEN owed.is_invoiced = 1 THEN 1
        WHEN owed.basis IN ('averaged', 'unknown') THEN 4
        WHEN owed.basis IN ('invoice', 'expected', 'published') AND owed.is_estimate = 0 THEN 2
        ELSE 3
    END AS sureness
FROM prudentials.unpaid_sum AS owed
CROSS JOIN prudentials.outlook AS outlook
LEFT JOIN scenarios.standing_run AS standing
    ON standing.scenario_id = outlook.scenario_id AND standing.trading_period = CAST(owed.trading_week AS varchar(10))
WHERE standing.run_id IS NULL OR owed.basis IN ('stand_in', 'left_out')
UNION ALL
SELECT
    standing.scenario_id, daily.participant, due.trading_week, 0, daily.trading_date, 'computed',
    CAST(SUM(daily.amount) AS decimal(18, 2)), due.due_date, DATEADD(day, 1, daily.trading_date), due.due_date,
    COALESCE(MAX(mark.has_serious_warnings), 0), COALESCE(MAX(mark.is_incomplete), 0), NULL, 4
FROM scenarios.standing_run AS standing
JOIN result.daily_charge AS daily ON daily.run_id = standing.run_id
JOIN calendar.invoice_date AS due
    ON CAST(due.trading_week AS varchar(10)) = standing.trading_period AND due.adjustment_number = 0
LEFT JOIN cautions.line_mark AS mark
    ON mark.run_id = daily.run_id AND mark.participant = daily.participant AND mark.charge = daily.charge
GROUP BY standing.scenario_id, daily.participant, due.trading_week, daily.trading_date, due.due_date;
