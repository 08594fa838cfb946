-- What a run read only at or on the way to the peaks that it used, or only under its version of Appendix 5.
CREATE OR ALTER VIEW ircr.dependency AS
SELECT
    run_id, 'meter-readings' AS kind,
    trading_date AS from_date,
    trading_date AS to_date,
    interval_number,
    CAST(NULL AS nvarchar(64)) AS subject,
    CAST(NULL AS varchar(40)) AS category
FROM result.peak_interval

UNION
SELECT run_id, 'meters', trading_date, trading_date, NULL, NULL, NULL
FROM result.peak_interval

UNION
SELECT run_day.run_id, needed.kind, run_day.trading_date, run_day.trading_date, NULL, NULL, NULL
FROM ops.run_day AS run_day
JOIN (SELECT DISTINCT run_id, peak_set FROM result.peak_interval WHERE is_supplied = 0) AS searched
    ON searched.run_id = run_day.run_id AND searched.peak_set = run_day.span
CROSS JOIN (VALUES ('system-demand'), ('dispatch-demand'), ('sent-out')) AS needed (kind)

-- Only a new meter brings in the peaks of month n-3.
UNION
SELECT scope.run_id, 'peak-intervals', scope.from_date, scope.to_date, NULL, NULL, 'month'
FROM ops.run_scope AS scope
JOIN result.peak_interval AS peak ON peak.run_id = scope.run_id AND peak.peak_set = 'month'

-- Supplied peaks leave the ranking of days with nothing to decide.
UNION
SELECT scope.run_id, 'settings', scope.from_date, scope.to_date, NULL, 'peak_day_ranking', NULL
FROM ops.run_scope AS scope
JOIN result.peak_interval AS peak ON peak.run_id = scope.run_id AND peak.peak_set = 'hot_season'
WHERE peak.is_supplied = 0 AND scope.run_id IN (SELECT run_id FROM ircr.day_ranking WHERE is_setting = 1)

UNION
SELECT
    month_row.run_id, versioned.kind,
    CASE WHEN versioned.reach = 'n-3' THEN month_row.reference_first_date ELSE month_row.first_date END,
    CASE versioned.reach
        WHEN 'n-3' THEN month_row.reference_last_date
        WHEN 'first day' THEN month_row.first_date
        ELSE month_row.last_date
    END,
    NULL, NULL, NULL
FROM inputs.run_month AS month_row
JOIN ircr.dated_read AS versioned ON versioned.run_id = month_row.run_id;
