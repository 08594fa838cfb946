-- The monthly, yearly and standing facts that each run read or would have read. A null subject stands for any.
CREATE OR ALTER VIEW runs.span_dependency AS
SELECT s.run_id, k.kind, s.from_date, s.to_date, CAST(NULL AS nvarchar(64)) AS subject
FROM ops.run_scope AS s
JOIN runs.watched_calculation AS c ON c.run_id = s.run_id
JOIN (VALUES
    ('availability', 'ancillary-parameters'), ('availability', 'provider-payments'), ('availability', 'facilities'),
    ('refunds', 'capacity-credits'), ('refunds', 'capacity-years'), ('refunds', 'facilities'), ('refunds', 'holidays'),
    ('dispatch', 'facilities'),
    ('compensation', 'compensation'), ('compensation', 'consumption-shares'),
    ('ircr', 'capacity-years'), ('ircr', 'monthly-requirements'), ('ircr', 'ircr-ratios'), ('ircr', 'peak-intervals'),
    ('ircr', 'intermittent-loads'), ('ircr', 'demand-side-management'), ('ircr', 'meters')) AS k (calculation, kind)
    ON k.calculation = c.calculation

UNION ALL
SELECT s.run_id, 'meters', s.from_date, s.to_date, NULL
FROM ops.run_scope AS s
WHERE s.run_id IN (SELECT run_id FROM result.consumption_share WHERE is_supplied = 0)

UNION ALL
SELECT c.run_id, 'meters', m.reference_first_date, m.reference_last_date, NULL
FROM runs.watched_calculation AS c
JOIN ops.run_scope AS s ON s.run_id = c.run_id
JOIN calendar.trading_month AS m ON m.trading_month = s.trading_month
WHERE c.calculation = 'ircr'

UNION ALL
SELECT run_id, 'meters', trading_date, trading_date, NULL FROM result.peak_interval

UNION ALL
-- A cap counts the days for which a facility with credits is held in the whole Capacity Year.
SELECT c.run_id, 'facilities', m.year_first_date, m.year_last_date, credit.facility
FROM runs.finished_calculation AS c
JOIN calendar.trading_month AS m ON m.trading_month = c.trading_month
JOIN inputs.capacity_credit AS credit ON credit.run_id = c.run_id
WHERE c.calculation = 'refunds'

UNION ALL
SELECT DISTINCT run_id, 'loss-factors', trading_date, trading_date, facility FROM result.dispatch_payment;
