-- The interval facts that each run read or would have read. A null interval stands for the whole day.
CREATE OR ALTER VIEW runs.interval_dependency AS
SELECT d.run_id, k.kind, d.trading_date, CAST(NULL AS smallint) AS interval_number
FROM ops.run_day AS d
JOIN runs.watched_calculation AS c ON c.run_id = d.run_id
JOIN (VALUES
    ('availability', 'prices'), ('availability', 'provider-reserve'), ('availability', 'reserve-shares'),
    ('refunds', 'outages'), ('refunds', 'stem-positions'),
    ('dispatch', 'dispatch-instructions')) AS k (calculation, kind) ON k.calculation = c.calculation
WHERE d.span = 'period'

UNION ALL
SELECT d.run_id, k.kind, d.trading_date, NULL
FROM ops.run_day AS d
JOIN (
    SELECT DISTINCT run_id, 'generation' AS kind FROM result.reserve_share WHERE is_supplied = 0
    UNION ALL
    SELECT DISTINCT run_id, 'meter-readings' FROM result.consumption_share WHERE is_supplied = 0
) AS k ON k.run_id = d.run_id
WHERE d.span = 'period'

UNION ALL
SELECT d.run_id, 'system-demand', d.trading_date, NULL
FROM ops.run_day AS d
JOIN (SELECT DISTINCT run_id, peak_set FROM result.peak_interval WHERE is_supplied = 0) AS p ON p.run_id = d.run_id AND p.peak_set = d.span

UNION ALL
SELECT run_id, 'meter-readings', trading_date, interval_number FROM result.peak_interval

UNION ALL
SELECT run_id, 'obligations', trading_date, interval_number FROM result.net_stem_shortfall

UNION ALL
SELECT run_id, 'prices', trading_date, interval_number FROM result.dispatch_payment WHERE price_basis = 'applicable_less_mcap';
