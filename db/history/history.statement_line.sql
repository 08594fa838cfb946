-- Each participant's statement. A positive amount is paid to the participant.
-- Grain: run_id, participant, charge
CREATE OR ALTER VIEW history.statement_line AS
SELECT
    x.run_id, r.trading_month, x.participant, x.charge, x.amount, r.has_gaps
FROM result.statement_line AS x
JOIN runs.finished_calculation AS r ON r.run_id = x.run_id AND r.charge = x.charge;
