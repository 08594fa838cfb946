-- The payment for each Dispatch Instruction (clause 6.17.6(b)ii).
-- Grain: run_id, trading_date, interval_number, facility
CREATE OR ALTER VIEW history.dispatch_payment AS
SELECT
    x.run_id, r.trading_month, x.trading_date, x.interval_number, x.participant, x.facility, x.quantity_mwh,
    x.price, x.amount, x.revision, x.purpose, x.price_basis, x.qualifying_mwh, x.scheduled_mwh, x.loss_factor,
    x.applicable_price, x.mcap, r.has_gaps
FROM result.dispatch_payment AS x
JOIN runs.finished_calculation AS r ON r.run_id = x.run_id AND r.calculation = 'dispatch';
