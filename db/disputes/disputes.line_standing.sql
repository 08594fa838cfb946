-- What has been done about each differing line. A decision holds only for the difference on which it was made.
-- Grain: a period, a participant and a charge.
CREATE OR ALTER VIEW disputes.line_standing AS
SELECT
    line.trading_period, line.trading_week, line.participant, line.charge, line.compared_run_id, line.days,
    line.difference,
    standing.disagreement_id,
    CAST(COALESCE(standing.status, 'unanswered') AS varchar(10)) AS status
FROM disputes.differing_line AS line
LEFT JOIN disputes.disagreement_state AS standing
    ON standing.trading_period = line.trading_period AND standing.participant = line.participant
    AND standing.charge = line.charge AND standing.recency = 1
    AND (standing.status IN ('open', 'lodged') OR standing.difference = line.difference);
