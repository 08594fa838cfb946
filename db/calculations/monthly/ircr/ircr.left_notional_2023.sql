-- Appendix 5, Step 7: for the new tdl meters that came out of it, the notional meter gives up each one's whole
-- requirement, whatever its d (sourced).
-- Grain: a run and a meter.
CREATE OR ALTER VIEW ircr.left_notional_2023 AS
SELECT
    run_id, meter, days_in_month,
    MAX(meter_requirement_mw) AS meter_requirement_mw,
    days_in_month AS days_counted
FROM result.meter_requirement
WHERE is_new = 1 AND load_class = 'tdl' AND from_notional = 1
GROUP BY run_id, meter, days_in_month;
