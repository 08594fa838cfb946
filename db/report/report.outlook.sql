-- What is to be paid or received in the next eight weeks, or is overdue, under the facts and under each scenario.
-- Grain: scenario_id, participant, due_date, trading_week, adjustment_number
CREATE OR ALTER VIEW report.outlook AS
SELECT
    owed.scenario_id, outlook.scenario, today.as_at, owed.participant, owed.due_date, owed.trading_week,
    owed.adjustment_number,
    CAST(SUM(owed.amount) AS decimal(18, 2)) AS amount,
    MIN(owed.basis) AS basis,
    CAST(MAX(owed.has_serious_warnings) AS bit) AS has_serious_warnings,
    CAST(MAX(owed.is_incomplete) AS bit) AS is_incomplete
FROM prudentials.payment AS owed
JOIN prudentials.outlook AS outlook ON outlook.scenario_id = owed.scenario_id
JOIN prudentials.outlook_day AS today ON owed.paid_date >= today.as_at AND owed.due_date < DATEADD(day, 56, today.as_at)
GROUP BY
    owed.scenario_id, outlook.scenario, today.as_at, owed.participant, owed.due_date, owed.trading_week,
    owed.adjustment_number;
