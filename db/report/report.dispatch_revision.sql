-- Every revision of a Dispatch Instruction beside that Trading Day's Forced Outages. An outage with no revision is no breach.
-- Grain: trading_date, facility, interval_number, revision
CREATE OR ALTER VIEW report.dispatch_revision AS
WITH forced_outage AS (
    SELECT
        trading_date, facility,
        CAST(MAX(outage_mw) AS decimal(12, 6)) AS forced_outage_mw
    FROM market.outage
    WHERE retired_load_id IS NULL AND outage_type = 'forced' AND outage_mw > 0
    GROUP BY trading_date, facility
),
outage_day AS (
    SELECT
        trading_date,
        COUNT(*) AS facilities_out
    FROM forced_outage
    GROUP BY trading_date
),
instruction AS (
    SELECT
        trading_date, interval_number, facility, revision, qualifying_mwh,
        MAX(revision) OVER (PARTITION BY trading_date, interval_number, facility) AS highest_revision,
        COUNT(*) OVER (PARTITION BY trading_date, interval_number, facility) AS revisions
    FROM market.dispatch_instruction
    WHERE retired_load_id IS NULL
),
revised AS (
    SELECT trading_date, interval_number, facility, revision, qualifying_mwh, highest_revision
    FROM instruction
    WHERE revisions > 1 OR highest_revision > 1
),
paired AS (
    SELECT
        COALESCE(revised.trading_date, forced_outage.trading_date) AS trading_date,
        COALESCE(revised.facility, forced_outage.facility) AS facility,
        revised.interval_number, revised.revision, revised.highest_revision, revised.qualifying_mwh,
        forced_outage.forced_outage_mw
    FROM revised
    FULL JOIN forced_outage
        ON forced_outage.trading_date = revised.trading_date
        AND forced_outage.facility = revised.facility
),
judged AS (
    SELECT
        paired.trading_date, paired.facility, paired.interval_number, paired.revision,
        paired.qualifying_mwh, paired.forced_outage_mw, provision.clause,
        CAST(COALESCE(outage_day.facilities_out, 0) AS int) AS facilities_on_forced_outage,
        CASE
            WHEN paired.trading_date < provision.from_date THEN 'not_in_force'
            WHEN paired.revision IS NULL THEN 'not_revised'
            WHEN paired.revision < paired.highest_revision THEN 'superseded'
            ELSE 'revised'
        END AS outcome
    FROM paired
    JOIN rulebook.provision AS provision ON provision.clause = '7.1.3'
    LEFT JOIN outage_day ON outage_day.trading_date = paired.trading_date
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
