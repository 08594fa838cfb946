-- Appendix 5, Steps 2 to 5 (assumed). A meter that was registered, to anyone, at all 12 Hot Season intervals is measured
-- over them. Any other is new, and is measured over the 4 of month n-3. A meter with no d plays no part.
-- Grain: a run, a meter and each interval that measures it.
CREATE OR ALTER VIEW ircr.measured_peak AS
WITH held AS (
    SELECT run_id, meter, MAX(CASE WHEN load_class = 'notional' THEN 1 ELSE 0 END) AS is_notional
    FROM ircr.meter_holding
    WHERE load_class <> 'intermittent'
    GROUP BY run_id, meter
),
candidate AS (
    SELECT
        h.run_id, h.meter, h.is_notional, p.peak_set, p.trading_date, p.interval_number, p.is_certain,
        CASE WHEN m.meter IS NULL THEN 0 ELSE 1 END AS is_registered,
        MAX(CASE WHEN p.peak_set = 'hot_season' AND m.meter IS NULL THEN 1 ELSE 0 END) OVER (PARTITION BY h.run_id, h.meter) AS is_new,
        MIN(CASE WHEN p.peak_set = 'hot_season' THEN p.is_certain END) OVER (PARTITION BY h.run_id, h.meter) AS is_season_certain
    FROM held AS h
    JOIN ircr.peak_choice AS p ON p.run_id = h.run_id
    LEFT JOIN inputs.meter AS m
        ON m.run_id = h.run_id AND m.meter = h.meter
        AND m.from_date <= p.trading_date AND COALESCE(m.to_date, CAST('9999-12-31' AS date)) >= p.trading_date
)
SELECT
    run_id, meter, is_notional, is_new, peak_set, trading_date, interval_number, is_registered, is_season_certain,
    CASE WHEN is_season_certain = 1 THEN is_certain ELSE 0 END AS is_certain
FROM candidate
WHERE peak_set = CASE WHEN is_new = 1 THEN 'month' ELSE 'hot_season' END;
