-- Each participant's weekly statement. A positive amount is paid to the participant.
-- Grain: run_id, participant, charge
-- Part of: the star
CREATE OR ALTER VIEW history.weekly_statement_line AS
WITH marked AS (
    SELECT
        run_id, participant, charge,
        CAST(MAX(CAST(is_estimate AS int)) AS bit) AS is_estimate,
        MIN(estimated_total) AS estimated_total,
        CAST(MAX(CAST(is_amended AS int)) AS bit) AS is_amended
    FROM history.daily_charge
    GROUP BY run_id, participant, charge
)
SELECT
    line.run_id, line.trading_week, line.participant, line.charge, line.amount,
    marked.is_estimate, marked.estimated_total, marked.is_amended, line.has_gaps, line.has_warnings,
    line.has_serious_warnings, line.is_incomplete
FROM statement.finished_line AS line
JOIN marked ON marked.run_id = line.run_id AND marked.participant = line.participant AND marked.charge = line.charge;
