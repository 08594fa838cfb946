-- Each participant's Trading Margin as each day begins, until six weeks after the last week with data.
-- Grain: as_at, participant
-- Dated by: as_at
CREATE OR ALTER VIEW report.prudential_position AS
SELECT
    as_at, participant, credit_support, trading_limit, settled_amount, estimated_amount, prepayment, outstanding_amount,
    trading_margin, overdue_amount, computed_days, averaged_days, unknown_days, averaged_lines, is_incomplete,
    has_serious_warnings, mean_date
FROM prudentials.prudential_position
WHERE scenario_id = 0
    AND as_at <= (SELECT DATEADD(day, 42, MAX(to_date)) FROM ops.run_scope WHERE period_type = 'week'
    AND scope_type = 'preview')
    AND as_at >= (SELECT MIN(from_date) FROM ops.run_scope WHERE period_type = 'week' AND scope_type = 'preview');
