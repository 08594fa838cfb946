-- The monthly, yearly and standing facts that each run read or would have read. A null subject or category stands for any.
CREATE OR ALTER VIEW runs.span_dependency AS
SELECT s.run_id, k.kind, s.from_date, s.to_date, CAST(NULL AS nvarchar(64)) AS subject, CAST(k.category AS varchar(40)) AS category
FROM ops.run_scope AS s
JOIN runs.watched_calculation AS c ON c.run_id = s.run_id
JOIN (VALUES
    ('ircr', 'meters', 'intermittent'), ('ircr', 'peak-intervals', 'hot_season'),
    ('ircr', 'capacity-years', NULL), ('ircr', 'monthly-requirements', NULL), ('ircr', 'ircr-ratios', NULL),
    ('ircr', 'intermittent-loads', NULL), ('ircr', 'demand-side-management', NULL),
    ('availability', 'ancillary-parameters', NULL), ('availability', 'provider-payments', NULL),
    ('refunds', 'capacity-credits', NULL), ('refunds', 'capacity-years', NULL), ('refunds', 'holidays', NULL),
    ('compensation', 'compensation', NULL), ('compensation', 'consumption-shares', NULL)) AS k (calculation, kind, category)
    ON k.calculation = c.calculation

UNION ALL
-- Computed shares read every registration of the period, and only a new meter brings in the peaks of month n-3.
SELECT s.run_id, k.kind, s.from_date, s.to_date, NULL, CASE WHEN k.kind = 'peak-intervals' THEN 'month' END
FROM ops.run_scope AS s
JOIN (
    SELECT DISTINCT run_id, 'meters' AS kind FROM result.consumption_share WHERE is_supplied = 0
    UNION ALL
    SELECT DISTINCT run_id, 'facilities' FROM result.reserve_share WHERE is_supplied = 0
    UNION ALL
    SELECT DISTINCT run_id, 'peak-intervals' FROM result.peak_interval WHERE peak_set = 'month'
) AS k ON k.run_id = s.run_id

UNION ALL
SELECT c.run_id, 'meters', m.reference_first_date, m.reference_last_date, NULL, NULL
FROM runs.watched_calculation AS c
JOIN ops.run_scope AS s ON s.run_id = c.run_id
JOIN calendar.trading_month AS m ON m.trading_month = s.trading_month
WHERE c.calculation = 'ircr'

UNION ALL
SELECT run_id, 'meters', trading_date, trading_date, NULL, NULL FROM result.peak_interval

UNION ALL
-- A cap counts the days for which a facility with credits is held in the whole Capacity Year.
SELECT c.run_id, 'facilities', m.year_first_date, m.year_last_date, credit.facility, NULL
FROM runs.finished_calculation AS c
JOIN calendar.trading_month AS m ON m.trading_month = c.trading_month
JOIN inputs.capacity_credit AS credit ON credit.run_id = c.run_id
WHERE c.calculation = 'refunds'

UNION ALL
SELECT c.run_id, 'facilities', f.trading_date, f.trading_date, f.facility, NULL
FROM runs.finished_calculation AS c
JOIN (
    SELECT run_id, trading_date, facility FROM inputs.outage WHERE outage_type = 'forced'
    UNION
    SELECT run_id, trading_date, facility FROM inputs.obligation
) AS f ON f.run_id = c.run_id
WHERE c.calculation = 'refunds'

UNION ALL
SELECT p.run_id, k.kind, p.trading_date, p.trading_date, p.facility, NULL
FROM (SELECT DISTINCT run_id, trading_date, facility FROM result.dispatch_payment) AS p
CROSS JOIN (VALUES ('facilities'), ('loss-factors')) AS k (kind);
