-- Appendix 5, Step 1 (assumed). The Hot Season's 12 peak intervals are the 3 of highest demand on each of its 4 highest
-- days. Month n-3 has 4: its highest. Ties go to the earlier. Supplied intervals take the place of either set.
-- The choice is stored for the scopes numbered @first_id to @last_id, because it says which readings each one needs.
-- Grain: a run, a peak set and an interval.
CREATE OR ALTER PROCEDURE ircr.choose_peaks @first_id int, @last_id int
AS
SET NOCOUNT ON;

WITH scored AS (
    SELECT
        searched.run_id, searched.peak_set, searched.trading_date, searched.interval_number, searched.demand_mw,
        CASE
            WHEN searched.peak_set = 'month' THEN 0
            WHEN in_force.ranking = 'daily_total'
                THEN SUM(searched.demand_mw) OVER (PARTITION BY searched.run_id, searched.trading_date)
            ELSE MAX(searched.demand_mw) OVER (PARTITION BY searched.run_id, searched.trading_date)
        END AS day_score,
        ROW_NUMBER() OVER (
            PARTITION BY searched.run_id, searched.trading_date
            ORDER BY COALESCE(searched.demand_mw, 0) DESC, searched.interval_number
        ) AS rank_in_day,
        MIN(CASE WHEN searched.demand_mw IS NULL THEN 0 ELSE 1 END) OVER (
            PARTITION BY searched.run_id, searched.peak_set
        ) AS is_certain
    FROM ircr.searched_demand AS searched
    JOIN ircr.day_ranking AS in_force ON in_force.run_id = searched.run_id
    WHERE searched.run_id BETWEEN @first_id AND @last_id
),
ranked AS (
    SELECT
        run_id, peak_set, trading_date, interval_number, demand_mw, is_certain, rank_in_day,
        DENSE_RANK() OVER (
            PARTITION BY run_id, peak_set
            ORDER BY COALESCE(day_score, 0) DESC, trading_date
        ) AS day_rank,
        ROW_NUMBER() OVER (
            PARTITION BY run_id, peak_set
            ORDER BY COALESCE(demand_mw, 0) DESC, trading_date, interval_number
        ) AS rank_in_set
    FROM scored
    WHERE rank_in_day <= 4
)
INSERT INTO ops.run_peak (run_id, peak_set, trading_date, interval_number, demand_mw, is_supplied, is_certain)
SELECT
    run_id, peak_set, trading_date, interval_number, demand_mw,
    0 AS is_supplied,
    is_certain
FROM ranked
WHERE (peak_set = 'hot_season' AND day_rank <= 4 AND rank_in_day <= 3)
    OR (peak_set = 'month' AND rank_in_set <= 4)

UNION ALL
SELECT
    run_id, peak_set, trading_date, interval_number, NULL,
    1 AS is_supplied,
    1 AS is_certain
FROM inputs.peak_interval
WHERE run_id BETWEEN @first_id AND @last_id
    AND run_id IN (SELECT run_id FROM runs.calculation_in_use WHERE calculation = 'ircr');

-- Supplied intervals may lie on any day, so the readings at the peaks have a span of their own.
INSERT INTO ops.run_day (run_id, span, trading_date)
SELECT DISTINCT run_id, 'peak', trading_date FROM ops.run_peak WHERE run_id BETWEEN @first_id AND @last_id;
EXEC runs.pin_days @first_id, @last_id;
