-- The market's energy, with a null for a total that was computed on a lone day. No line that is known rests on that.
-- Grain: a run and an interval.
CREATE OR ALTER VIEW metering.sound_interval AS
SELECT
    whole.run_id, whole.trading_date, whole.interval_number,
    CASE WHEN lone.run_id IS NULL OR whole.is_consumption_supplied = 1 THEN whole.total_consumption_mwh END
        AS total_consumption_mwh,
    CASE WHEN lone.run_id IS NULL OR whole.is_regulated_supplied = 1 THEN whole.total_regulated_mwh END
        AS total_regulated_mwh,
    CASE WHEN lone.run_id IS NULL THEN 0 ELSE 1 END AS is_lone
FROM result.market_interval AS whole
LEFT JOIN ops.run_lone_day AS lone ON lone.run_id = whole.run_id AND lone.trading_date = whole.trading_date;
