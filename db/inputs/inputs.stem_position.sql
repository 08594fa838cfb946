-- The period's STEM positions as each run pinned them.
CREATE OR ALTER VIEW inputs.stem_position AS
SELECT
    pin.run_id, f.trading_date, f.interval_number, f.participant, f.capa_mw, f.dsq_mw, f.msq_mw, f.load_id,
    f.source_line
FROM ops.run_day AS pin
JOIN market.stem_position AS f ON f.trading_date = pin.trading_date
WHERE pin.span = 'period'
    AND f.load_id <= pin.other_load_id AND (f.retired_load_id IS NULL OR f.retired_load_id > pin.other_load_id);
