-- Output and instructions on other days matter only where a rebate turned on them.
CREATE OR ALTER VIEW capacity_refunds.dependency AS
WITH rested AS (
    -- A facility that was active before the period rests on that one interval. One that was not rests on them all.
    SELECT DISTINCT
        own.run_id, own.facility, own.is_programme,
        48 * day_row.day_number + own.interval_number - own.intervals_since_active AS active_number
    FROM result.rebate_eligibility AS own
    JOIN result.rebate_total AS whole
        ON whole.run_id = own.run_id AND whole.trading_date = own.trading_date
        AND whole.interval_number = own.interval_number
    JOIN calendar.trading_day AS day_row ON day_row.trading_date = own.trading_date
    WHERE whole.total_refunds <> 0 AND own.is_cap_used_up = 0
),
needed_day AS (
    SELECT DISTINCT
        rested.run_id, rested.facility, CAST(rested.is_programme AS int) AS is_programme, run_day.trading_date,
        CAST(rested.active_number - 48 * day_row.day_number AS smallint) AS interval_number
    FROM rested
    JOIN ops.run_scope AS scope ON scope.run_id = rested.run_id
    JOIN ops.run_day AS run_day ON run_day.run_id = rested.run_id AND run_day.span = 'rebate_window'
    JOIN calendar.trading_day AS day_row ON day_row.trading_date = run_day.trading_date
    WHERE run_day.trading_date < scope.from_date
        AND COALESCE(rested.active_number - 48 * day_row.day_number, 1) BETWEEN 1 AND 48
)
SELECT DISTINCT
    needed_day.run_id, looked_at.kind,
    needed_day.trading_date AS from_date,
    needed_day.trading_date AS to_date,
    needed_day.interval_number,
    CAST(NULL AS nvarchar(64)) AS subject,
    CAST(NULL AS varchar(40)) AS category
FROM needed_day
JOIN (VALUES ('scada', 0), ('generation', 0), ('meter-readings', 0), ('meters', 0), ('programme-intervals', 1))
    AS looked_at (kind, is_programme)
    ON looked_at.is_programme = needed_day.is_programme
LEFT JOIN (SELECT DISTINCT run_id, facility FROM inputs.meter) AS measured
    ON measured.run_id = needed_day.run_id AND measured.facility = needed_day.facility
-- A meter may yet come to name the facility. Until one does, no reading matters.
WHERE looked_at.kind <> 'meter-readings' OR measured.run_id IS NOT NULL

-- A participant's cap counts the days of the year on which it holds each facility with credits.
UNION
SELECT
    credit.run_id, registered_by.kind,
    DATEFROMPARTS(credit.capacity_year, 10, 1), DATEFROMPARTS(credit.capacity_year + 1, 9, 30),
    NULL, credit.facility, NULL
FROM inputs.capacity_credit AS credit
CROSS JOIN (VALUES ('facilities'), ('facility-register')) AS registered_by (kind)

-- Earlier days' obligations matter only to the outages that were derived from them.
UNION
SELECT derived.run_id, stated.kind, derived.trading_date, derived.trading_date, derived.interval_number, NULL, NULL
FROM result.derived_outage AS derived
CROSS JOIN (VALUES ('dispatch-obligations'), ('obligations')) AS stated (kind)

UNION
SELECT run_id, 'capacity-credits', credited_from_date, credited_to_date, NULL, NULL, NULL FROM inputs.transitional_year;
