-- What Appendix 5 needs and lacks.
-- Grain: a run, a problem, its subject and, where it is dated, an interval.
CREATE OR ALTER VIEW ircr.gap AS
WITH needed_set AS (
    SELECT run_id, 'hot_season' AS peak_set FROM ops.run_scope
    UNION
    SELECT run_id, peak_set FROM ircr.measured_meter WHERE is_certain = 1
    UNION
    SELECT run_id, 'month' FROM ircr.growing_run
),
set_piece AS (
    SELECT
        run_id, peak_set,
        'system-demand' AS kind,
        'no demand, and no peak-intervals are supplied' AS problem,
        CAST(NULL AS nvarchar(64)) AS subject,
        trading_date, interval_number
    FROM ircr.searched_demand
    WHERE demand_mw IS NULL

    UNION ALL
    SELECT
        run_id, peak_set, 'peak-intervals', 'hot_season takes exactly 12 intervals, and month exactly 4',
        peak_set, NULL, NULL
    FROM inputs.peak_interval
    GROUP BY run_id, peak_set
    HAVING COUNT(*) <> CASE WHEN peak_set = 'hot_season' THEN 12 ELSE 4 END
),
notional AS (
    SELECT
        run_id, meter,
        COUNT(*) OVER (PARTITION BY run_id) AS notional_meters
    FROM ircr.meter_holding
    WHERE load_class = 'notional'
    GROUP BY run_id, meter
)
SELECT
    set_piece.run_id, set_piece.kind, set_piece.problem, set_piece.subject, set_piece.trading_date,
    set_piece.interval_number AS from_interval,
    set_piece.interval_number AS to_interval
FROM set_piece
JOIN needed_set
    ON needed_set.run_id = set_piece.run_id
    AND needed_set.peak_set = set_piece.peak_set

UNION ALL
SELECT
    run_id, 'meter-readings', 'no reading at a peak interval',
    meter, trading_date, interval_number, interval_number
FROM ircr.peak_reading
WHERE is_certain = 1 AND net_consumed_mwh IS NULL AND (is_notional = 0 OR peak_set = 'hot_season' OR is_for_growth = 1)

UNION ALL
SELECT
    run_id, 'meters', 'the notional meter is not registered at all 12 Hot Season peaks',
    meter, NULL, NULL, NULL
FROM ircr.measured_meter
WHERE is_certain = 1 AND is_notional = 1 AND peak_set = 'month'

UNION ALL
SELECT
    run_id, 'meters', 'more than one notional meter (give all but one another load_class)',
    meter, NULL, NULL, NULL
FROM notional
WHERE notional_meters > 1

UNION ALL
SELECT
    requirement.run_id, requirement.kind, 'no requirement_mw or peak_demand_mw, and no ircr-ratios are supplied',
    NULL, NULL, NULL, NULL
FROM ircr.stated_requirement AS requirement
LEFT JOIN inputs.ircr_ratio AS supplied ON supplied.run_id = requirement.run_id
WHERE supplied.run_id IS NULL AND requirement.requirement_mw + requirement.peak_demand_mw IS NULL

UNION ALL
SELECT
    run_id, 'ircr-ratios', 'blank ratio',
    trading_month, NULL, NULL, NULL
FROM inputs.ircr_ratio
WHERE ntdl_ratio IS NULL OR tdl_ratio IS NULL OR total_ratio IS NULL

UNION ALL
SELECT DISTINCT
    intermittent.run_id, 'intermittent-loads', 'blank iilrcr_mw',
    intermittent.meter, CAST(NULL AS date), CAST(NULL AS smallint), CAST(NULL AS smallint)
FROM inputs.intermittent_load AS intermittent
JOIN ircr.meter_holding AS holding
    ON holding.run_id = intermittent.run_id
    AND holding.meter = intermittent.meter
    AND holding.load_class = 'intermittent'
WHERE intermittent.iilrcr_mw IS NULL

UNION ALL
SELECT
    run_id, 'demand-side-management', 'blank dsm_mw',
    participant, NULL, NULL, NULL
FROM ircr.demand_side_mw
WHERE dsm_mw IS NULL

UNION ALL
SELECT
    credit.run_id, 'capacity-credits', 'no credits, or blank ones, for the Capacity Year, and no ircr-ratios',
    credit.facility, NULL, NULL, NULL
FROM ircr.opening_credit AS credit
LEFT JOIN inputs.ircr_ratio AS supplied ON supplied.run_id = credit.run_id
WHERE supplied.run_id IS NULL AND credit.capacity_credits_mw IS NULL

UNION ALL
SELECT
    run_id, 'notional-growth', 'blank net_connections, or no non_interval_meters',
    trading_month, NULL, NULL, NULL
FROM ircr.growing_run
WHERE net_connections IS NULL OR COALESCE(non_interval_meters, 0) = 0;
