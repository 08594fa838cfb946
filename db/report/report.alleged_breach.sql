-- Each alleged breach, whom System Management must notify of it, and whether it has (clause 2.13.8).
-- Grain: breach
-- Dated by: aware_date
CREATE OR ALTER VIEW report.alleged_breach AS
WITH routed AS (
    SELECT
        alleged.breach, alleged.aware_date, alleged.accused, alleged.clause_breached, alleged.description,
        alleged.notified_date, alleged.notified_party, provision.clause,
        CASE WHEN alleged.accused = 'IMO' THEN 'clause_2_13_1_person' ELSE 'imo' END AS notify_party,
        CASE
            WHEN alleged.accused = 'IMO' THEN '2.13.5'
            WHEN alleged.aware_date < provision.from_date THEN '2.13.4'
            ELSE '2.13.6'
        END AS notify_under
    FROM market.alleged_breach AS alleged
    JOIN rulebook.provision AS provision ON provision.clause = '2.13.8'
    WHERE alleged.retired_load_id IS NULL
)
SELECT
    breach, aware_date, accused, clause_breached, description,
    CAST(notify_party AS varchar(40)) AS notify_party,
    CAST(notify_under AS varchar(40)) AS notify_under,
    notified_date,
    CAST(CASE
        WHEN notified_date IS NULL THEN 'not_notified'
        WHEN notified_party <> notify_party THEN 'wrong_party'
        ELSE 'notified'
    END AS varchar(20)) AS outcome,
    clause,
    CAST(CONCAT(
        CASE
            WHEN notified_date IS NULL OR notified_party <> notify_party THEN 'System Management must still notify '
            ELSE 'System Management has notified '
        END,
        CASE WHEN notify_party = 'imo' THEN 'the IMO' ELSE 'the person referred to in clause 2.13.1' END,
        ' under clause ', notify_under, '.'
    ) AS varchar(400)) AS reason
FROM routed;
