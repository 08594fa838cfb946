-- Each published run against the operator's statement, for the participants on it. A line on one side only is 0.
-- Grain: trading_month, participant, charge
-- Part of: the star
CREATE OR ALTER VIEW report.reconciliation AS
SELECT
    trading_month, participant,
    CAST(charge AS varchar(40)) AS charge,
    amount, operator_amount, difference, present_on, published_run_id
FROM disputes.reconciliation
WHERE period_type = 'month';
