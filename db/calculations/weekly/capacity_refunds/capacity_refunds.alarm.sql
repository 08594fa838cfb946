-- Too few credits understate the spare capacity, and so overstate every refund.
CREATE OR ALTER VIEW capacity_refunds.alarm AS
SELECT DISTINCT scant.run_id, computed.participant, computed.charge, scant.warning, scant.subject
FROM inputs.scant_credit_day AS scant
JOIN capacity_refunds.computed_total AS computed
    ON computed.run_id = scant.run_id AND computed.trading_date = scant.trading_date;
