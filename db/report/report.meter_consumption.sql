-- history.meter_consumption, for each month's published run alone.
CREATE OR ALTER VIEW report.meter_consumption AS
SELECT
    h.run_id, h.trading_month, h.meter, h.participant, h.loss_factor, h.readings, h.net_consumed_mwh,
    h.adjusted_mwh, h.has_gaps
FROM history.meter_consumption AS h
JOIN runs.published_run AS p ON p.run_id = h.run_id;
