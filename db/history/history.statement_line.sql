-- Each participant's statement. A positive amount is paid to the participant.
-- Grain: run_id, participant, charge
-- Part of: the star
CREATE OR ALTER VIEW history.statement_line AS
SELECT run_id, trading_month, participant, charge, amount, has_gaps, has_warnings, has_serious_warnings
FROM statement.finished_line
WHERE period_type = 'month';
