-- The readings that each successful run used and that were not actual ones.
CREATE OR ALTER VIEW channels.estimated_energy AS
SELECT
    run.run_id, run.period_type, run.trading_month, run.trading_week, used.meter, used.quality, used.half_hours,
    used.consumed_mwh, used.generated_mwh, used.first_date, used.last_date
FROM ops.run_estimate AS used
JOIN runs.dated_run AS run ON run.run_id = used.run_id
WHERE run.status = 'succeeded';
