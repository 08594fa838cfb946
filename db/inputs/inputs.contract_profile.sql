-- The Trading Intervals in which each profile of a bilateral contract delivers. The peak is intervals 1 to 28 of a
-- Business Day, and the daily peak those of every day.
-- Grain: a profile, a sort of day and an interval.
CREATE OR ALTER VIEW inputs.contract_profile AS
SELECT
    shape.profile, sort.is_business_day, slot.interval_number,
    CASE
        WHEN shape.profile = 'flat' THEN 1
        WHEN shape.profile = 'daily_peak' THEN CAST(slot.is_peak AS int)
        WHEN shape.profile = 'peak' THEN CAST(slot.is_peak AS int) * sort.is_business_day
        ELSE 1 - CAST(slot.is_peak AS int) * sort.is_business_day
    END AS delivers
FROM (VALUES ('flat'), ('peak'), ('off_peak'), ('daily_peak')) AS shape (profile)
CROSS JOIN (VALUES (0), (1)) AS sort (is_business_day)
CROSS JOIN calendar.trading_interval AS slot;
