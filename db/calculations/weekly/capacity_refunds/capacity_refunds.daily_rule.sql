-- The figures of clause 4.26 that are in force on each day, beside that day's calendar.
-- Grain: a scope and each day of its period.
CREATE OR ALTER VIEW capacity_refunds.daily_rule AS
SELECT
    in_force.run_id, in_force.trading_date, day_row.day_number, day_row.capacity_year, day_row.days_in_month,
    in_force.greatest_refund_factor AS greatest_factor,
    in_force.least_refund_factor AS least_factor,
    in_force.factor_with_no_spare, in_force.factor_fall, in_force.factor_fall_mw,
    in_force.floor_window_days AS floor_days,
    in_force.rebate_window_days AS rebate_days,
    in_force.programme_intervals_a_year AS programme_intervals,
    in_force.storage_intervals_a_day AS storage_intervals
FROM capacity_refunds.parameter AS in_force
JOIN calendar.trading_day AS day_row ON day_row.trading_date = in_force.trading_date;
