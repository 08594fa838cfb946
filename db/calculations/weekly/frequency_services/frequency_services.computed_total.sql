-- Contingency Reserve Raise is the one service whose Performance Factors are often well below 1, and the market
-- schedule has none. Without them it is overpaid, and so is its cost unless that is supplied.
CREATE OR ALTER VIEW frequency_services.computed_total AS
SELECT DISTINCT
    paid.run_id,
    CASE WHEN moved.charge = 'contingency_raise_payment' THEN paid.participant END AS participant,
    moved.charge, paid.trading_date, 'performance_factor' AS total
FROM frequency_services.priced_enablement AS paid
JOIN result.dispatch_service_cost AS costed
    ON costed.run_id = paid.run_id AND costed.trading_date = paid.trading_date
    AND costed.dispatch_interval = paid.dispatch_interval AND costed.service = paid.service
CROSS JOIN (VALUES ('contingency_raise_payment'), ('contingency_raise_cost')) AS moved (charge)
WHERE paid.service = 'contingency_raise' AND paid.is_from_schedule = 1 AND paid.is_factor_assumed = 1
    AND paid.enablement <> 0 AND paid.clearing_price <> 0 AND paid.participant IS NOT NULL
    AND (moved.charge = 'contingency_raise_payment' OR costed.is_cost_supplied = 0);
