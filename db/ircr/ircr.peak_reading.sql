-- Each meter's consumption in the intervals that measure it: 0 where it was not yet registered, null where it is missing.
CREATE OR ALTER VIEW ircr.peak_reading AS
WITH reading AS (
    SELECT p.run_id, r.meter, r.trading_date, r.interval_number, r.consumed_mwh, r.generated_mwh, r.load_id, r.source_line
    FROM (SELECT DISTINCT run_id, trading_date, interval_number FROM ircr.peak_choice) AS p
    JOIN ops.run_scope AS pin ON pin.run_id = p.run_id
    JOIN market.meter_reading AS r ON r.trading_date = p.trading_date AND r.interval_number = p.interval_number
    WHERE r.load_id <= pin.meter_load_id AND (r.retired_load_id IS NULL OR r.retired_load_id > pin.meter_load_id)
)
SELECT
    m.run_id, m.meter, m.is_notional, m.is_new, m.peak_set, m.trading_date, m.interval_number, m.is_certain, r.load_id, r.source_line,
    CAST(CASE
        WHEN m.is_registered = 0 OR r.consumed_mwh <= r.generated_mwh THEN 0
        ELSE r.consumed_mwh - r.generated_mwh
    END AS decimal(18, 9)) AS net_consumed_mwh
FROM ircr.measured_peak AS m
LEFT JOIN reading AS r
    ON r.run_id = m.run_id AND r.meter = m.meter AND r.trading_date = m.trading_date AND r.interval_number = m.interval_number;
