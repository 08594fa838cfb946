-- A refund rests on the market's spare capacity, and a rebate on its refunds and its eligible weight. Both rest on
-- any Forced Outage that was derived from the operator's register.
CREATE OR ALTER VIEW capacity_refunds.computed_total AS
WITH owing AS (
    SELECT run_id, trading_date, interval_number, participant FROM result.generation_refund WHERE uncapped_refund <> 0
    UNION
    SELECT run_id, trading_date, interval_number, participant FROM result.programme_refund WHERE uncapped_refund <> 0
)
SELECT owing.run_id, owing.participant, 'capacity_cost_refund' AS charge, owing.trading_date, 'spare_mw' AS total
FROM owing
JOIN result.deficit_rate AS rated
    ON rated.run_id = owing.run_id AND rated.trading_date = owing.trading_date
    AND rated.interval_number = owing.interval_number AND rated.participant = owing.participant
WHERE rated.is_spare_supplied = 0

UNION ALL
SELECT run_id, NULL, 'capacity_rebate', trading_date, 'capacity_refunds'
FROM result.rebate_total
WHERE is_refunds_supplied = 0

UNION ALL
SELECT run_id, NULL, 'capacity_rebate', trading_date, 'rebate_weight_mw'
FROM result.rebate_total
WHERE is_weight_supplied = 0 AND total_refunds <> 0

UNION ALL
SELECT DISTINCT owed.run_id, owed.participant, moved.charge, owed.trading_date, 'forced_outage_mw'
FROM result.derived_outage AS derived
JOIN result.facility_obligation AS owed
    ON owed.run_id = derived.run_id AND owed.trading_date = derived.trading_date
    AND owed.interval_number = derived.interval_number AND owed.facility = derived.facility
CROSS JOIN (VALUES ('capacity_cost_refund'), ('capacity_rebate')) AS moved (charge)
WHERE owed.forced_outage_mw > 0;
