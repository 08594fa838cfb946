-- The lines that differ from the operator's statement and have not been accepted, rejected or withdrawn.
-- Grain: trading_period, participant, charge
CREATE OR ALTER VIEW report.open_difference AS
SELECT
    line.trading_period, period_row.trading_month, line.trading_week, line.participant, line.charge, line.difference,
    line.status, timeline.disagreement_deadline, line.disagreement_id, line.unlodged_amount
FROM disputes.line_standing AS line
JOIN calendar.trading_period AS period_row ON period_row.trading_period = line.trading_period
LEFT JOIN report.settlement_calendar AS timeline ON timeline.trading_week = line.trading_week
WHERE line.status IN ('unanswered', 'open', 'lodged');
