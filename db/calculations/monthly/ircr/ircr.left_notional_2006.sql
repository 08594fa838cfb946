-- Appendix 5, Step 7: for the new tdl meters that came out of it, the notional meter gives up each one's requirement x
-- d (assumed).
-- Grain: a run and a meter.
CREATE OR ALTER VIEW ircr.left_notional_2006 AS
SELECT
    run_id, meter, days_in_month,
    MAX(meter_requirement_mw) AS meter_requirement_mw,
    CAST(SUM(days_held) AS int) AS days_counted
FROM result.meter_requirement
WHERE is_new = 1 AND load_class = 'tdl' AND from_notional = 1
GROUP BY run_id, meter, days_in_month;
