-- Appendix 5, Steps 2 to 5 (assumed): a meter's requirement is 2 x its median consumption at the peaks, lifted if it
-- is new. The median is the mean of the middle two, so twice it is their sum. An Intermittent Load's is an input.
-- Grain: a run, a meter, a customer, a class and the from_notional mark.
CREATE OR ALTER PROCEDURE settle.measure_meters @run_id int
AS
SET NOCOUNT ON;
EXEC runs.begin_step @run_id, 'settle.measure_meters';
DELETE FROM result.meter_requirement WHERE run_id = @run_id;

WITH ranked AS (
    SELECT
        meter, peak_set, net_consumed_mwh,
        ROW_NUMBER() OVER (PARTITION BY meter, peak_set ORDER BY net_consumed_mwh) AS reading_rank
    FROM result.peak_reading
    WHERE run_id = @run_id
),
doubled_median AS (
    -- A meter that was read at both sets, as the notional one is for Step 5A, is measured by the first.
    SELECT
        meter, peak_set,
        CAST(SUM(net_consumed_mwh) AS decimal(18, 9)) AS load_mw,
        ROW_NUMBER() OVER (PARTITION BY meter ORDER BY peak_set) AS set_rank
    FROM ranked
    WHERE (peak_set = 'hot_season' AND reading_rank IN (6, 7))
        OR (peak_set = 'month' AND reading_rank IN (2, 3))
    GROUP BY meter, peak_set
)
INSERT INTO result.meter_requirement (
    run_id, meter, participant, load_class, from_notional, is_new, meter_requirement_mw, days_held, days_in_month)
SELECT
    @run_id, holding.meter, holding.participant, holding.load_class, holding.from_notional,
    CASE WHEN holding.load_class <> 'intermittent' AND doubled_median.peak_set = 'month' THEN 1 ELSE 0 END AS is_new,
    CAST(COALESCE(
        CASE
            WHEN holding.load_class = 'intermittent' THEN intermittent.iilrcr_mw
            WHEN doubled_median.peak_set = 'month' THEN doubled_median.load_mw * CASE holding.load_class
                WHEN 'ntdl' THEN in_force.new_ntdl_uplift
                WHEN 'tdl' THEN in_force.new_tdl_uplift
            END
            ELSE doubled_median.load_mw
        END,
        0
    ) AS decimal(18, 10)) AS meter_requirement_mw,
    holding.days_held, holding.days_in_month
FROM ircr.meter_holding AS holding
JOIN ircr.parameter AS in_force ON in_force.run_id = holding.run_id
LEFT JOIN doubled_median ON doubled_median.meter = holding.meter AND doubled_median.set_rank = 1
LEFT JOIN inputs.intermittent_load AS intermittent
    ON intermittent.run_id = @run_id
    AND intermittent.meter = holding.meter
WHERE holding.run_id = @run_id AND (holding.days_held > 0 OR doubled_median.peak_set = 'month');

EXEC runs.end_step @run_id, @@ROWCOUNT;
