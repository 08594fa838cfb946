-- Each service's cost goes by consumption, as it does in the market.
CREATE OR ALTER VIEW contracts.spread AS
SELECT
    borne.run_id, borne.participant, borne.charge, borne.trading_date, borne.interval_number,
    'consumption' AS measure, borne.amount, own.consumption_mwh AS total
FROM result.contract_cost AS borne
LEFT JOIN result.participant_interval AS own
    ON own.run_id = borne.run_id AND own.trading_date = borne.trading_date
    AND own.interval_number = borne.interval_number AND own.participant = borne.participant;
