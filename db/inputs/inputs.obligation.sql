-- The period's supplied Reserve Capacity Obligation Quantities as each run pinned them.
CREATE OR ALTER VIEW inputs.obligation AS
SELECT
    pin.run_id, f.trading_date, f.interval_number, f.facility, f.rcoq_mw, f.load_id, f.source_line
FROM ops.run_day AS pin
JOIN market.obligation AS f ON f.trading_date = pin.trading_date
WHERE pin.span = 'period'
    AND f.load_id <= pin.other_load_id AND (f.retired_load_id IS NULL OR f.retired_load_id > pin.other_load_id);
