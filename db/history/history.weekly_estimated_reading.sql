-- The meters, and the energy, on which a week's run rests that were estimated or substituted.
-- Grain: run_id, meter, quality
CREATE OR ALTER VIEW history.weekly_estimated_reading AS
SELECT run_id, trading_week, meter, quality, half_hours, consumed_mwh, generated_mwh, first_date, last_date
FROM channels.estimated_energy
WHERE period_type = 'week';
