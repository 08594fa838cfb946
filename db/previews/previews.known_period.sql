-- Every period that has data, or has been published. One with no data of its own is only looked back on.
CREATE OR ALTER VIEW previews.known_period AS
SELECT trading_period, MAX(CAST(is_own_data AS int)) AS has_own_data
FROM ops.period_sighting
GROUP BY trading_period;
