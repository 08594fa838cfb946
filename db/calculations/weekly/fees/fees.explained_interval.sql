-- Grain: a run, a participant, a fee and an interval.
CREATE OR ALTER VIEW fees.explained_interval AS
SELECT
    fee.run_id, fee.participant, fee.charge, fee.trading_date, own.interval_number, own.absolute_mwh,
    -CAST(fee.fee_rate * own.absolute_mwh AS decimal(24, 12)) AS amount
FROM result.participant_fee AS fee
JOIN result.participant_interval AS own
    ON own.run_id = fee.run_id AND own.trading_date = fee.trading_date AND own.participant = fee.participant;
