-- history.dispatch_payment, for each month's published run alone.
CREATE OR ALTER VIEW report.dispatch_payment AS
SELECT
    h.run_id, h.trading_month, h.trading_date, h.interval_number, h.participant, h.facility, h.quantity_mwh,
    h.price, h.amount, h.revision, h.purpose, h.price_basis, h.qualifying_mwh, h.scheduled_mwh, h.loss_factor,
    h.applicable_price, h.mcap, h.has_gaps
FROM history.dispatch_payment AS h
JOIN runs.published_run AS p ON p.run_id = h.run_id;
