-- Each request for on-the-day Opportunistic Maintenance, which may be of any length but must end before its Trading Day does.
-- Grain: request
CREATE OR ALTER VIEW report.outage_request AS
WITH judged AS (
    SELECT
        r.request, r.facility, r.trading_date, r.starts_at, r.ends_at, p.clause,
        CASE
            WHEN r.trading_date < p.from_date THEN 'early'
            WHEN r.starts_at < DATEADD(hour, 8, CAST(r.trading_date AS datetime2)) THEN 'starts_before'
            WHEN r.ends_at >= DATEADD(hour, 32, CAST(r.trading_date AS datetime2)) THEN 'ends_after'
            ELSE 'within'
        END AS finding
    FROM market.outage_request AS r
    JOIN rulebook.provision AS p ON p.clause = '3.19.2(b)iii'
    WHERE r.retired_load_id IS NULL
)
SELECT
    request, facility, trading_date, starts_at, ends_at,
    CAST(CASE finding WHEN 'early' THEN 'not_in_force' WHEN 'within' THEN 'pass' ELSE 'fail' END AS varchar(20)) AS outcome,
    clause,
    CAST(CASE finding
        WHEN 'early' THEN 'The Trading Day came before this wording commenced.'
        WHEN 'starts_before' THEN 'It starts before its Trading Day does, at 08:00.'
        WHEN 'ends_after' THEN 'It does not end before its Trading Day does, at 08:00 the next morning.'
        ELSE 'It ends before its Trading Day does.'
    END AS varchar(400)) AS reason
FROM judged;
