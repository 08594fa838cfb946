-- What clause 9.5 needs and lacks. Other participants' data is needed only for totals, which a lone day cannot give.
CREATE OR ALTER VIEW metering.gap AS
WITH unmetered AS (
    SELECT
        run_id, participant,
        'scada' AS kind,
        'no meter reading, no generation row, and not all six SCADA values' AS problem,
        facility AS subject,
        trading_date,
        interval_number AS from_interval,
        interval_number AS to_interval
    FROM metering.facility_interval
    WHERE sent_out_mwh IS NULL

    UNION ALL
    SELECT run_id, participant, 'loss-factors', 'no Loss Factor', facility, trading_date, 1, 48
    FROM ops.run_facility
    WHERE is_metered = 1 AND loss_factor IS NULL

    UNION ALL
    SELECT run_id, participant, 'meter-readings', 'no reading', meter, trading_date, from_interval, to_interval
    FROM inputs.missing_reading
    WHERE measures = 'load'
)
SELECT
    unmetered.run_id, unmetered.kind, unmetered.problem, unmetered.subject, unmetered.trading_date,
    unmetered.from_interval, unmetered.to_interval
FROM unmetered
LEFT JOIN ops.run_lone_day AS lone ON lone.run_id = unmetered.run_id AND lone.trading_date = unmetered.trading_date
WHERE lone.run_id IS NULL OR REPLACE(lone.listed_codes, CONCAT(',', unmetered.participant, ','),
    '') <> lone.listed_codes

UNION ALL
SELECT
    active.run_id, 'facilities', 'scada or generation with no registration',
    active.facility, active.trading_date, 1, 48
FROM registration.output_day AS active
LEFT JOIN ops.run_facility AS held
    ON held.run_id = active.run_id AND held.trading_date = active.trading_date AND held.facility = active.facility
WHERE active.span = 'period' AND held.facility IS NULL

UNION ALL
SELECT
    notional.run_id, 'meters', 'more than one notional meter (give all but one another load_class)',
    notional.meter, notional.trading_date, 1, 48
FROM inputs.meter_day AS notional
JOIN metering.notional_holder AS holder
    ON holder.run_id = notional.run_id AND holder.trading_date = notional.trading_date
WHERE notional.measures = 'notional' AND holder.meters > 1

UNION ALL
SELECT
    run_id, 'market-totals', CASE WHEN value IS NULL THEN 'blank value' ELSE 'a value below 0: check its sign' END,
    interval_total, trading_date, interval_number, interval_number
FROM inputs.market_total
WHERE value IS NULL
    OR (value < 0 AND interval_total IN (
        'regulated_mwh', 'rocof_facility_mwh', 'rocof_load_mwh', 'spare_mw', 'capacity_refunds', 'rebate_weight_mw'));
