-- Grain: a run, an interval, and the holder of the Notional Wholesale Meter.
CREATE OR ALTER VIEW metering.explained_notional AS
WITH other AS (
    SELECT run_id, trading_date, interval_number, metered_mwh AS facility_mwh, 0 AS load_mwh
    FROM result.metered_schedule
    UNION ALL
    SELECT run_id, trading_date, interval_number, 0, metered_mwh FROM result.participant_load WHERE is_notional = 0
)
SELECT
    notional.run_id, notional.trading_date, notional.interval_number, notional.participant, notional.metered_mwh,
    CAST(COALESCE(SUM(other.facility_mwh), 0) AS decimal(24, 15)) AS facilities_mwh,
    CAST(COALESCE(SUM(other.load_mwh), 0) AS decimal(24, 15)) AS loads_mwh
FROM result.participant_load AS notional
LEFT JOIN other
    ON other.run_id = notional.run_id AND other.trading_date = notional.trading_date
    AND other.interval_number = notional.interval_number
WHERE notional.is_notional = 1
GROUP BY notional.run_id, notional.trading_date, notional.interval_number, notional.participant, notional.metered_mwh;
