-- Each request for on-the-day Opportunistic Maintenance, which may be of any length but must end before its Trading Day does.
-- Grain: request
CREATE OR ALTER VIEW report.outage_request AS
WITH judged AS (
    SELECT
        requested.request, requested.facility, requested.trading_date, requested.starts_at, requested.ends_at,
        provision.clause,
        CASE
            WHEN requested.trading_date < provision.from_date THEN 'early'
            WHEN requested.starts_at < DATEADD(hour, 8, CAST(requested.trading_date AS datetime2)) THEN 'starts_before'
            WHEN requested.ends_at >= DATEADD(hour, 32, CAST(requested.trading_date AS datetime2)) THEN 'ends_after'
            ELSE 'within'
        END AS finding
    FROM market.outage_request AS requested
    JOIN rulebook.provision AS provision ON provision.clause = '3.19.2(b)iii'
    WHERE requested.retired_load_id IS NULL
)
SELECT
    request, facility, trading_date, starts_at, ends_at,
    CAST(CASE finding
        WHEN 'early' THEN 'not_in_force'
        WHEN 'within' THEN 'pass'
        ELSE 'fail'
    END AS varchar(20)) AS outcome,
    clause,
    CAST(CASE finding
        WHEN 'early' THEN 'The Trading Day came before this wording commenced.'
        WHEN 'starts_before' THEN 'It starts before its Trading Day does, at 08:00.'
        WHEN 'ends_after' THEN 'It does not end before its Trading Day does, at 08:00 the next morning.'
        ELSE 'It ends before its Trading Day does.'
    END AS varchar(400)) AS reason
FROM judged;
