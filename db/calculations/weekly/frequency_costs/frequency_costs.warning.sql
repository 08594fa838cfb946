-- What makes the shares of a week's frequency costs less sure.
CREATE OR ALTER VIEW frequency_costs.warning AS
SELECT DISTINCT
    cleared.run_id,
    'These facilities cleared but have no registration, so they take no part in the runway' AS warning,
    cleared.facility AS subject
FROM inputs.dispatch_target AS cleared
LEFT JOIN ops.run_facility AS holding
    ON holding.run_id = cleared.run_id AND holding.trading_date = cleared.trading_date
    AND holding.facility = cleared.facility
WHERE cleared.cleared_mw > 0 AND holding.run_id IS NULL

UNION ALL
SELECT DISTINCT
    sent.run_id, 'These facilities sent out on days for which they have no dispatch-targets, so the runway omits them',
    sent.facility
FROM result.metered_schedule AS sent
JOIN (SELECT DISTINCT run_id, trading_date FROM result.runway_cost WHERE cost_to_share <> 0) AS shared
    ON shared.run_id = sent.run_id AND shared.trading_date = sent.trading_date
LEFT JOIN inputs.dispatched_day AS cleared
    ON cleared.run_id = sent.run_id AND cleared.trading_date = sent.trading_date AND cleared.facility = sent.facility
WHERE sent.facility_type <> 'non_scheduled_facility' AND sent.sent_out_mwh >= 5 AND cleared.run_id IS NULL

UNION ALL
SELECT DISTINCT
    run_id, 'The minimum RoCoF requirement is above the total on these days, and was used as given',
    CAST(trading_date AS nvarchar(64))
FROM result.rocof_split
WHERE minimum_requirement > total_requirement AND total_requirement > 0;
