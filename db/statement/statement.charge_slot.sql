-- Each statement line of a successful run by interval, in cents, with the interval's time.
CREATE OR ALTER VIEW statement.charge_slot AS
SELECT
    part.run_id, part.participant, part.charge, part.trading_date, part.interval_number, slot.start_time, slot.is_peak,
    CAST(part.amount AS decimal(18, 2)) AS amount
FROM statement.charge_interval AS part
JOIN report.dim_interval AS slot ON slot.interval_number = part.interval_number;
