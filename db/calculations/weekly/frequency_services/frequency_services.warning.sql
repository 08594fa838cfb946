-- The facilities that may be owed an FCESS uplift that cannot be worked out, and the swaps that were undone.
CREATE OR ALTER VIEW frequency_services.warning AS
SELECT
    run_id,
    'These facilities are enabled, but no fcess-uplifts or formula gives a figure, so their uplift is left out'
        AS warning,
    facility AS subject
FROM (
    SELECT run_id, facility FROM result.enablement_loss
    EXCEPT
    SELECT run_id, facility FROM result.facility_fcess_uplift
) AS unpaid

UNION ALL
SELECT
    run_id,
    'The market schedule''s contingency columns are swapped on these days, and that was undone',
    CAST(trading_date AS nvarchar(64))
FROM ops.run_schedule_day
WHERE is_swapped = 1;
