-- Each meter's consumption while each participant held it, where shares were computed.
-- Grain: run_id, meter, participant, loss_factor
CREATE OR ALTER VIEW history.meter_consumption AS
SELECT
    x.run_id, r.trading_month, x.meter, x.participant, x.loss_factor, x.readings, x.net_consumed_mwh,
    x.adjusted_mwh, r.has_gaps
FROM result.meter_consumption AS x
JOIN runs.finished_calculation AS r ON r.run_id = x.run_id AND r.calculation = 'compensation';
