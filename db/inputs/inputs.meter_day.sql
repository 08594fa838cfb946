-- Who held each meter on each day of a run's period.
CREATE OR ALTER VIEW inputs.meter_day AS
SELECT d.run_id, d.trading_date, m.meter, m.participant, m.loss_factor
FROM ops.run_day AS d
JOIN inputs.meter AS m ON m.run_id = d.run_id
WHERE d.span = 'period' AND m.from_date <= d.trading_date AND (m.to_date IS NULL OR m.to_date >= d.trading_date);
