-- Appendix 5, Step 5A (sourced), from 2023-10: the notional meter's holder has a further new requirement of
--   1.3 x 2 x that meter's median over the 4 peaks of month n-3 / non-interval meters x net connections
-- Grain: a run and each holder of the notional meter.
CREATE OR ALTER PROCEDURE settle.grow_notional_meter @run_id int
AS
SET NOCOUNT ON;
EXEC runs.begin_step @run_id, 'settle.grow_notional_meter';
DELETE FROM result.notional_growth WHERE run_id = @run_id;

WITH ranked AS (
    SELECT meter, net_consumed_mwh, ROW_NUMBER() OVER (PARTITION BY meter ORDER BY net_consumed_mwh) AS reading_rank
    FROM result.peak_reading
    WHERE run_id = @run_id AND peak_set = 'month'
),
doubled_median AS (
    SELECT meter, CAST(SUM(net_consumed_mwh) AS decimal(18, 9)) AS load_mw
    FROM ranked
    WHERE reading_rank IN (2, 3)
    GROUP BY meter
),
lifted AS (
    SELECT
        holding.meter, holding.participant, holding.days_held, holding.days_in_month, doubled_median.load_mw,
        growth.non_interval_meters, growth.net_connections,
        CAST(in_force.new_tdl_uplift * doubled_median.load_mw AS decimal(18, 10)) AS lifted_mw
    FROM ircr.meter_holding AS holding
    JOIN doubled_median ON doubled_median.meter = holding.meter
    JOIN ircr.growing_run AS growth ON growth.run_id = holding.run_id
    JOIN ircr.parameter AS in_force ON in_force.run_id = holding.run_id
    WHERE holding.run_id = @run_id AND holding.load_class = 'notional'
)
INSERT INTO result.notional_growth (
    run_id, meter, participant, doubled_median_mw, non_interval_meters, net_connections, meter_requirement_mw,
    days_held, days_in_month)
SELECT
    @run_id, meter, participant, load_mw, non_interval_meters, net_connections,
    COALESCE(CAST(
        CAST(lifted_mw * net_connections AS decimal(34, 20)) / NULLIF(non_interval_meters, 0) AS decimal(20, 12)), 0)
        AS meter_requirement_mw,
    days_held, days_in_month
FROM lifted;

EXEC runs.end_step @run_id, @@ROWCOUNT;
