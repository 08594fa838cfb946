-- The lines that a warning was traced to, or that are not known on some day.
-- Grain: a run, a participant and a charge or figure.
CREATE OR ALTER VIEW cautions.line_mark AS
SELECT
    run_id, participant, charge,
    MAX(1 - is_incomplete) AS has_warnings,
    MAX(is_serious) AS has_serious_warnings,
    MAX(is_incomplete) AS is_incomplete
FROM (
    SELECT
        run_id, participant, charge,
        CASE WHEN acknowledgement_id IS NULL THEN 1 ELSE 0 END AS is_serious,
        0 AS is_incomplete
    FROM ops.line_warning
    UNION ALL
    SELECT run_id, participant, charge, 0, 1 FROM result.unknown_line
) AS mark
GROUP BY run_id, participant, charge;
