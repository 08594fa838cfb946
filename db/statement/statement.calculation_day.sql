-- What participants pay under each calculation on each day of a successful run, before any monthly cap.
CREATE OR ALTER VIEW statement.calculation_day AS
SELECT
    daily.run_id, given.calculation, daily.trading_date,
    CAST(-SUM(LEAST(daily.amount, 0)) AS decimal(18, 2)) AS amount
FROM statement.charge_day AS daily
JOIN runs.finished_charge AS given ON given.run_id = daily.run_id AND given.charge = daily.charge
GROUP BY daily.run_id, given.calculation, daily.trading_date;
