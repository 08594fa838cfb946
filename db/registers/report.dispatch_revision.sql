-- Every revision of a Dispatch Instruction beside that Trading Day's Forced Outages. An outage with no revision is no breach.
-- Grain: trading_date, facility, interval_number, revision
CREATE OR ALTER VIEW report.dispatch_revision AS
WITH forced AS (
    SELECT trading_date, facility, CAST(MAX(outage_mw) AS decimal(12, 6)) AS forced_outage_mw
    FROM market.outage
    WHERE retired_load_id IS NULL AND outage_type = 'forced' AND outage_mw > 0
    GROUP BY trading_date, facility
),
instruction AS (
    SELECT
        trading_date, interval_number, facility, revision, qualifying_mwh,
        MAX(revision) OVER (PARTITION BY trading_date, interval_number, facility) AS highest_revision,
        COUNT(*) OVER (PARTITION BY trading_date, interval_number, facility) AS revisions
    FROM market.dispatch_instruction
    WHERE retired_load_id IS NULL
),
paired AS (
    SELECT
        COALESCE(i.trading_date, f.trading_date) AS trading_date, COALESCE(i.facility, f.facility) AS facility,
        i.interval_number, i.revision, i.highest_revision, i.qualifying_mwh, f.forced_outage_mw
    FROM (
        SELECT trading_date, interval_number, facility, revision, qualifying_mwh, highest_revision
        FROM instruction
        WHERE revisions > 1 OR highest_revision > 1
    ) AS i
    FULL JOIN forced AS f ON f.trading_date = i.trading_date AND f.facility = i.facility
),
judged AS (
    SELECT
        x.trading_date, x.facility, x.interval_number, x.revision, x.qualifying_mwh, x.forced_outage_mw, p.clause,
        CAST(COALESCE(d.facilities_out, 0) AS int) AS facilities_on_forced_outage,
        CASE
            WHEN x.trading_date < p.from_date THEN 'not_in_force'
            WHEN x.revision IS NULL THEN 'not_revised'
            WHEN x.revision < x.highest_revision THEN 'superseded'
            ELSE 'revised'
        END AS outcome
    FROM paired AS x
    JOIN rulebook.provision AS p ON p.clause = '7.1.3'
    LEFT JOIN (SELECT trading_date, COUNT(*) AS facilities_out FROM forced GROUP BY trading_date) AS d ON d.trading_date = x.trading_date
)
SELECT
    trading_date, facility, interval_number, revision, qualifying_mwh, forced_outage_mw, facilities_on_forced_outage,
    CAST(outcome AS varchar(20)) AS outcome,
    clause,
    CAST(CASE
        WHEN outcome = 'not_in_force' THEN 'The Trading Day came before the clause commenced.'
        WHEN outcome = 'not_revised' THEN 'System Management may revise after a Forced Outage, but need not.'
        WHEN outcome = 'superseded' THEN 'A later revision settles in its place.'
        WHEN facilities_on_forced_outage > 0 THEN 'It was revised on a Trading Day with a Forced Outage, and settles.'
        ELSE 'It was revised and settles, though no Forced Outage is loaded for that Trading Day.'
    END AS varchar(400)) AS reason
FROM judged;
