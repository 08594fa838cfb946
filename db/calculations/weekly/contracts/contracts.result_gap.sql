-- Payments that nobody can bear.
CREATE OR ALTER VIEW contracts.result_gap AS
SELECT
    costed.run_id,
    'meter-readings' AS kind,
    'a payment is to be shared, but consumption adds to 0' AS problem,
    CAST(costed.service AS nvarchar(64)) AS subject,
    costed.trading_date,
    costed.interval_number AS from_interval,
    costed.interval_number AS to_interval
FROM contracts.interval_cost AS costed
JOIN metering.sound_interval AS whole
    ON whole.run_id = costed.run_id AND whole.trading_date = costed.trading_date
    AND whole.interval_number = costed.interval_number
WHERE costed.cost_to_share <> 0 AND whole.total_consumption_mwh = 0;
