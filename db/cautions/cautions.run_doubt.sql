-- A run's doubtful values, each with its holder and its place among the worst. A code that nothing registers is not a
-- value, and a value of no holder's has a null one.
-- Grain: a run, a load, a doubt, its subject and a holder.
CREATE OR ALTER VIEW cautions.run_doubt AS
WITH named AS (
    SELECT
        noted.run_id, noted.kind, noted.load_id, noted.source_line, noted.doubted_value, noted.doubted_date,
        noted.interval_number, noted.first_date, noted.last_date, scope.period_type, held.participant,
        CASE WHEN noted.doubted_rows = 1 THEN noted.interval_number END AS only_interval,
        CASE WHEN noted.last_date < scope.from_date THEN 1 ELSE 0 END AS is_earlier,
        CASE WHEN held.is_plant_meter = 1 AND scope.period_type = 'week' THEN 'generation' ELSE noted.kind END
            AS read_kind,
        declared.has_holder,
        CAST(CONCAT(noted.doubt, ', in ', noted.kind) AS varchar(400)) AS warning,
        COALESCE(noted.subject, CAST(noted.doubted_date AS nvarchar(64)), '') AS subject
    FROM ops.doubt AS noted
    JOIN ops.run_scope AS scope ON scope.run_id = noted.run_id
    JOIN rulebook.kind AS declared ON declared.kind = noted.kind
    LEFT JOIN cautions.holder AS held
        ON held.run_id = noted.run_id AND held.code = noted.subject AND declared.has_holder = 1
    WHERE (noted.doubted_value IS NOT NULL OR noted.kind = 'meter-readings')
        AND (declared.has_holder = 0 OR noted.subject IS NULL OR held.run_id IS NOT NULL)
),
judged AS (
    SELECT
        named.run_id, named.kind, named.read_kind, named.has_holder, named.period_type, named.participant,
        named.warning, named.subject, named.load_id, named.source_line, named.doubted_value, named.doubted_date,
        named.interval_number, named.first_date, named.last_date, named.only_interval, named.is_earlier,
        CASE WHEN known.acknowledgement_id IS NULL THEN 0 ELSE 1 END AS is_acknowledged
    FROM named
    LEFT JOIN cautions.acknowledged AS known ON known.warning = named.warning AND known.subject = named.subject
)
SELECT
    run_id, kind, read_kind, has_holder, period_type, participant, warning, subject, load_id, source_line,
    doubted_value, doubted_date, interval_number, first_date, last_date, only_interval, is_earlier,
    ROW_NUMBER() OVER (
        PARTITION BY run_id, warning, read_kind, is_acknowledged, is_earlier, participant
        ORDER BY ABS(doubted_value) DESC, subject, load_id) AS place_of_holder,
    ROW_NUMBER() OVER (
        PARTITION BY run_id, warning, read_kind, is_acknowledged, is_earlier
        ORDER BY ABS(doubted_value) DESC, subject, load_id, participant) AS place
FROM judged;
