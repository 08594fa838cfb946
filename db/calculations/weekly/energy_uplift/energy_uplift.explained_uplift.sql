-- Grain: a run, a Dispatch Interval and a mispriced facility.
CREATE OR ALTER VIEW energy_uplift.explained_uplift AS
SELECT
    run_id, trading_date, interval_number, dispatch_interval, facility, participant, marginal_offer_price, energy_price,
    reference_price, metered_mwh, scada_mwh, interval_scada_mwh, dispatch_mwh, uplift_price, amount,
    CASE WHEN marginal_offer_price IS NULL THEN 'published' ELSE 'offer' END AS offer_source
FROM result.facility_uplift;
