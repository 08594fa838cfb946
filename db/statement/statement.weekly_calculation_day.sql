-- What participants pay under each calculation on each day of a week's successful run.
CREATE OR ALTER VIEW statement.weekly_calculation_day AS
SELECT
    daily.run_id, given.calculation, daily.trading_date,
    CAST(-SUM(LEAST(daily.amount, 0)) AS decimal(18, 2)) AS amount
FROM result.daily_charge AS daily
JOIN runs.finished_charge AS given ON given.run_id = daily.run_id AND given.charge = daily.charge
GROUP BY daily.run_id, given.calculation, daily.trading_date;
