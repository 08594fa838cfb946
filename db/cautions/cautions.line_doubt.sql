-- Every reason to doubt a line of a successful run, but for staleness and the warnings that were traced to it.
-- A null participant stands for all.
-- Grain: a run, a charge or figure, a participant, a doubt and its subject.
CREATE OR ALTER VIEW cautions.line_doubt AS
WITH given AS (
    SELECT made.run_id, made.calculation, COALESCE(declared.charge, made.calculation) AS charge, made.has_gaps
    FROM runs.finished_calculation AS made
    LEFT JOIN rulebook.charge AS declared ON declared.calculation = made.calculation
    WHERE made.gives_lines = 1 AND (declared.charge IS NOT NULL OR made.period_type = 'month')
),
doubt AS (
    SELECT
        run_id, charge,
        CAST(NULL AS nvarchar(64)) AS participant,
        'gap' AS doubt_type,
        'Data was missing, and counted as 0' AS doubt,
        CAST(NULL AS nvarchar(64)) AS subject
    FROM given
    WHERE has_gaps = 1

    UNION ALL
    SELECT run_id, charge, NULL, 'warning', warning, subject FROM cautions.charge_warning

    UNION ALL
    SELECT
        given.run_id, given.charge, NULL, 'warning',
        CONCAT(
            'This trial covers only part of its period: ', CAST(scope.from_date AS varchar(10)),
            ' to ', CAST(scope.to_date AS varchar(10))),
        NULL
    FROM given
    JOIN ops.run_scope AS scope ON scope.run_id = given.run_id
    JOIN calendar.trading_period AS whole ON whole.trading_period = scope.trading_period
    WHERE scope.from_date > whole.first_date OR scope.to_date < whole.last_date

    UNION ALL
    SELECT DISTINCT run_id, charge, participant, caution_type, caution, NULL FROM cautions.line_caution

    UNION ALL
    SELECT DISTINCT
        estimate.run_id, estimate.charge, estimate.participant, 'estimate', 'These would make an estimate exact',
        held.exact_with
    FROM result.line_estimate AS estimate
    JOIN rulebook.total_read AS held ON held.total = estimate.estimated_total

    UNION ALL
    SELECT DISTINCT
        run_id, charge, participant, 'unknown', CONCAT(charge, ' is not known on some days, for want of'), lacking
    FROM result.unknown_line

    UNION ALL
    SELECT given.run_id, given.charge, NULL, 'assumed', 'These rules are partly assumed', provision.clause
    FROM given
    JOIN explaining.applied_provision AS provision
        ON provision.run_id = given.run_id AND provision.calculation = given.calculation
    WHERE provision.providing_calculation = given.calculation
        AND (provision.basis <> 'sourced' OR provision.assumption IS NOT NULL)
)
SELECT
    run_id, CAST(charge AS varchar(40)) AS charge, participant,
    CAST(doubt_type AS varchar(20)) AS doubt_type,
    CAST(doubt AS nvarchar(1200)) AS doubt,
    subject
FROM doubt;
