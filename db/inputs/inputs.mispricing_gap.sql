-- What is lacking to tell whether a facility was mispriced.
-- Grain: a scope, a Dispatch Interval and a facility.
CREATE OR ALTER VIEW inputs.mispricing_gap AS
SELECT
    run_id, trading_date, interval_number, dispatch_interval, facility,
    missing_kind AS kind,
    CASE
        WHEN missing_kind = 'dispatch-prices' THEN 'no price'
        WHEN missing_kind = 'uplift-prices' THEN 'mispriced, but a blank uplift_price'
        ELSE 'a congestion rental, but no cleared_mw or no marginal_offer_price'
    END AS problem,
    CASE WHEN missing_kind = 'dispatch-prices' THEN 'energy' ELSE facility END AS subject
FROM inputs.mispricing
WHERE missing_kind IS NOT NULL;
