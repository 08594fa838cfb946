-- What clauses 9.9.8 to 9.9.13 need and lack.
CREATE OR ALTER VIEW energy_uplift.gap AS
WITH dispatched AS (
    SELECT run_id, trading_date, dispatch_interval FROM inputs.dispatch_target
    UNION
    SELECT run_id, trading_date, dispatch_interval FROM inputs.uplift_price
),
own_dispatch AS (
    -- Where a participant holds only its own plant's dispatch, no row means that the plant cleared 0.
    SELECT scope.run_id
    FROM inputs.lone_dispatch_day AS lone
    JOIN ops.run_scope AS scope ON scope.run_id = lone.run_id
    GROUP BY scope.run_id, scope.from_date, scope.to_date
    HAVING COUNT(*) > DATEDIFF(day, scope.from_date, scope.to_date)
)
SELECT
    run_date.run_id,
    'dispatch-targets' AS kind,
    'a Dispatch Interval has no row at all, and no energy_uplift total is supplied' AS problem,
    CAST(NULL AS nvarchar(64)) AS subject,
    run_date.trading_date,
    slot.interval_number AS from_interval,
    slot.interval_number AS to_interval
FROM inputs.run_date AS run_date
CROSS JOIN calendar.dispatch_interval AS slot
LEFT JOIN dispatched
    ON dispatched.run_id = run_date.run_id AND dispatched.trading_date = run_date.trading_date
    AND dispatched.dispatch_interval = slot.dispatch_interval
LEFT JOIN inputs.market_total AS supplied
    ON supplied.run_id = run_date.run_id AND supplied.trading_date = run_date.trading_date
    AND supplied.interval_number = slot.interval_number AND supplied.interval_total = 'energy_uplift'
LEFT JOIN own_dispatch ON own_dispatch.run_id = run_date.run_id
LEFT JOIN ops.run_lone_day AS lone ON lone.run_id = run_date.run_id AND lone.trading_date = run_date.trading_date
WHERE dispatched.run_id IS NULL AND supplied.run_id IS NULL AND own_dispatch.run_id IS NULL AND lone.run_id IS NULL

UNION ALL
SELECT run_id, kind, problem, subject, trading_date, interval_number, interval_number
FROM inputs.mispricing_gap

UNION ALL
SELECT
    price.run_id, 'reference-prices', 'no Reference Trading Price, and not all six dispatch-prices of energy', NULL,
    price.trading_date, price.interval_number, price.interval_number
FROM inputs.mispricing AS tested
JOIN inputs.reference_trading_price AS price
    ON price.run_id = tested.run_id AND price.trading_date = tested.trading_date
    AND price.interval_number = tested.interval_number
WHERE tested.is_mispriced = 1 AND tested.uplift_price IS NULL AND price.reference_price IS NULL;
