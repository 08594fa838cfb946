-- The period's Dispatch Instructions, every revision, as each run pinned them.
CREATE OR ALTER VIEW inputs.dispatch_instruction AS
SELECT
    pin.run_id, f.trading_date, f.interval_number, f.facility, f.revision, f.purpose, f.qualifying_mwh,
    f.resource_plan_mwh, f.balancing_support_mwh, f.network_control_mwh, f.applicable_price, f.contracted_price,
    f.exempt, f.load_id, f.source_line
FROM ops.run_day AS pin
JOIN market.dispatch_instruction AS f ON f.trading_date = pin.trading_date
WHERE pin.span = 'period'
    AND f.load_id <= pin.other_load_id AND (f.retired_load_id IS NULL OR f.retired_load_id > pin.other_load_id);
