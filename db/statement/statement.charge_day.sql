-- Each statement line of a successful run by day, before any monthly cap.
CREATE OR ALTER VIEW statement.charge_day AS
SELECT
    run_id, participant, charge, trading_date,
    COUNT(interval_number) AS intervals,
    CAST(SUM(amount) AS decimal(18, 2)) AS amount
FROM statement.charge_interval
GROUP BY run_id, participant, charge, trading_date;
