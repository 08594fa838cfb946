-- Each facility and load has Reference Trading Price x its Metered Schedule.
CREATE OR ALTER VIEW energy.spread AS
SELECT
    run_id, participant, 'energy_trading' AS charge, trading_date, interval_number, 'metered' AS measure,
    reference_price AS amount, 1 AS total
FROM result.energy_trade;
