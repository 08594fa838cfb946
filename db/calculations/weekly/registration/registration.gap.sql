-- A facility cannot be settled under a type that the weekly market does not have, or for part of its days.
CREATE OR ALTER VIEW registration.gap AS
SELECT
    run_id,
    'facilities' AS kind,
    'its facility_type is of the monthly market; end that row, and register it again under a weekly type' AS problem,
    facility AS subject,
    trading_date,
    1 AS from_interval,
    48 AS to_interval
FROM ops.run_facility
WHERE facility_type NOT IN (SELECT facility_type FROM rulebook.weekly_facility_type)

UNION
SELECT
    run_id, 'scada',
    CASE
        WHEN is_day_empty = 1 THEN 'no facility has any scada or generation'
        ELSE 'no scada or generation, between days that have some'
    END,
    CASE WHEN is_day_empty = 0 THEN facility END, trading_date, 1, 48
FROM registration.unheld_day;
