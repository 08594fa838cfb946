-- Appendix 5, Step 6: d = days_held / days_in_month, the full Trading Days of a month on which a meter was registered
-- to a customer. Each day counts under that day's class.
-- Grain: a run, a meter, a customer, a class and the from_notional mark.
CREATE OR ALTER VIEW ircr.meter_holding AS
SELECT
    run_id, meter, participant, load_class, from_notional,
    CAST(SUM(GREATEST(DATEDIFF(day, GREATEST(from_date, first_date), LEAST(to_date, last_date)) + 1, 0)) AS int)
        AS days_held,
    CAST(DATEDIFF(day, first_date, last_date) + 1 AS int) AS days_in_month
FROM ircr.counted_registration
WHERE from_date <= last_date AND to_date >= COALESCE(counted_from, first_date)
GROUP BY run_id, meter, participant, load_class, from_notional, first_date, last_date;
