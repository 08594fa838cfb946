-- Grain: a run, an interval, and a facility that fell short.
CREATE OR ALTER VIEW capacity_refunds.explained_deficit AS
SELECT
    owed.run_id, owed.trading_date, owed.interval_number, owed.facility, owed.participant,
    CASE
        WHEN refund.is_programme = 1 THEN 'programme'
        WHEN owed.is_operating = 0 THEN 'not_operating'
        WHEN owed.is_dispatched = 1 THEN 'dispatched'
        ELSE 'non_scheduled'
    END AS deficit_rule,
    owed.capacity_credits_mw, owed.rcoq_mw, owed.is_supplied, owed.storage_mw, owed.planned_outage_mw,
    owed.forced_outage_mw, owed.refund_payable_mw, deficit.market_shortfall_mw, deficit.output_shortfall_mw,
    programme.relevant_demand_mw, programme.minimum_load_mw, programme.load_mwh, programme.instructed_mw,
    deficit.deficit_mw, deficit.curtailment_shortfall_mw, owed.annual_price, rated.interval_price,
    rated.total_spare_mw, rated.is_spare_supplied, rated.dynamic_factor, rated.window_outage_mw,
    rated.window_credits_mw, rated.floor_factor, rated.refund_factor, rated.deficit_rate,
    refund.uncapped_refund, refund.deficit_refund, refund.is_cap_used_up,
    curtailed.uncapped_refund AS uncapped_programme_refund,
    curtailed.capped_refund AS programme_refund,
    day_row.days_in_month
FROM result.facility_obligation AS owed
JOIN calendar.trading_day AS day_row ON day_row.trading_date = owed.trading_date
JOIN result.facility_deficit AS deficit
    ON deficit.run_id = owed.run_id AND deficit.trading_date = owed.trading_date
    AND deficit.interval_number = owed.interval_number AND deficit.facility = owed.facility
JOIN result.deficit_rate AS rated
    ON rated.run_id = owed.run_id AND rated.trading_date = owed.trading_date
    AND rated.interval_number = owed.interval_number AND rated.facility = owed.facility
JOIN result.deficit_refund AS refund
    ON refund.run_id = owed.run_id AND refund.trading_date = owed.trading_date
    AND refund.interval_number = owed.interval_number AND refund.facility = owed.facility
LEFT JOIN result.programme_refund AS curtailed
    ON curtailed.run_id = owed.run_id AND curtailed.trading_date = owed.trading_date
    AND curtailed.interval_number = owed.interval_number AND curtailed.facility = owed.facility
LEFT JOIN inputs.programme_interval AS programme
    ON programme.run_id = owed.run_id AND programme.trading_date = owed.trading_date
    AND programme.interval_number = owed.interval_number AND programme.facility = owed.facility
WHERE deficit.deficit_mw > 0 OR deficit.curtailment_shortfall_mw > 0;
