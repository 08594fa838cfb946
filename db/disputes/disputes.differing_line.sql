-- The published lines that differ from the operator's statement on any day, each over those days.
-- Grain: a period, a participant and a charge.
CREATE OR ALTER VIEW disputes.differing_line AS
SELECT
    line.trading_period, line.trading_week, line.participant, line.charge, line.compared_run_id,
    CAST(COUNT(*) AS int) AS days,
    CAST(SUM(line.difference) AS decimal(18, 2)) AS difference
FROM disputes.reconciliation AS line
CROSS JOIN disputes.usual_tolerance AS usual
WHERE ABS(line.difference) > usual.tolerance
GROUP BY line.trading_period, line.trading_week, line.participant, line.charge, line.compared_run_id;
