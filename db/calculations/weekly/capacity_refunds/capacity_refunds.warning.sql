-- What makes a week's refunds and rebates less sure.
CREATE OR ALTER VIEW capacity_refunds.warning AS
SELECT run_id, warning, subject FROM inputs.credit_warning

UNION
SELECT
    earlier.run_id,
    CONCAT(
        'These earlier weeks of the Capacity Year have no published run, so the caps count ',
        CASE WHEN opened.run_id IS NULL THEN 'their refunds as 0' ELSE 'only the opening-refunds for them' END),
    earlier.source_period
FROM ops.run_source AS earlier
LEFT JOIN (SELECT DISTINCT run_id FROM result.refund_cap WHERE opening_refunds <> 0) AS opened
    ON opened.run_id = earlier.run_id
WHERE earlier.calculation = 'capacity_refunds' AND earlier.source_run_id IS NULL

UNION
SELECT run_id, 'These programmes have credits but no obligations are loaded, so they refund nothing', facility
FROM result.facility_obligation
WHERE facility_type = 'demand_side_programme'
GROUP BY run_id, facility
HAVING MAX(CAST(is_supplied AS int)) = 0

UNION
SELECT
    run_id, 'No facility was eligible for a rebate in some intervals of these days, so their refunds were not rebated',
    CAST(trading_date AS nvarchar(64))
FROM capacity_refunds.imbalance

UNION
SELECT
    own.run_id, 'These facilities missed a rebate, perhaps only because data for the 30 days before it is missing',
    own.facility
FROM result.rebate_eligibility AS own
JOIN result.rebate_total AS whole
    ON whole.run_id = own.run_id AND whole.trading_date = own.trading_date
    AND whole.interval_number = own.interval_number
WHERE own.intervals_since_active IS NULL AND own.is_window_incomplete = 1 AND own.is_cap_used_up = 0
    AND whole.total_refunds <> 0

UNION
SELECT
    derived.run_id,
    'These facilities have Forced Outages in the register with no RCOQ or remaining capacity, which count as 0',
    derived.facility
FROM result.derived_outage AS derived
JOIN result.facility_obligation AS owed ON owed.run_id = derived.run_id AND owed.facility = derived.facility
    AND owed.interval_number = 1
WHERE derived.unknown_dispatch_intervals > 0

UNION
SELECT
    owed.run_id, 'These programmes have obligations but no programme-intervals, so they seem to be short',
    owed.facility
FROM result.facility_obligation AS owed
LEFT JOIN inputs.programme_interval AS programme
    ON programme.run_id = owed.run_id AND programme.trading_date = owed.trading_date
    AND programme.interval_number = owed.interval_number AND programme.facility = owed.facility
WHERE owed.facility_type = 'demand_side_programme' AND owed.rcoq_mw > 0 AND programme.run_id IS NULL;
