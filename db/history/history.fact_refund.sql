-- Every shortfall and its refund before the caps. A Net STEM Shortfall belongs to no one facility.
-- Grain: run_id, trading_date, interval_number, participant, facility
CREATE OR ALTER VIEW history.fact_refund AS
SELECT
    run_id, trading_month, trading_date, interval_number, participant, facility, shortfall_cause,
    CAST(shortfall_mw AS decimal(14, 6)) AS shortfall_mw,
    rate, uncapped_refund, has_gaps
FROM history.refund_interval
UNION ALL
SELECT
    run_id, trading_month, trading_date, interval_number, participant, NULL, CAST('net_stem' AS varchar(40)),
    shortfall_mw, rate, uncapped_refund, has_gaps
FROM history.net_stem_shortfall
WHERE shortfall_mw > 0;
