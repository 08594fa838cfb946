-- Each facility's sent-out energy, with whoever held it that day.
-- Grain: trading_date, interval_number, facility
CREATE OR ALTER VIEW report.fact_generation AS
SELECT g.trading_date, g.interval_number, g.facility, f.participant, f.facility_type, g.sent_out_mwh, g.synchronised
FROM market.generation AS g
LEFT JOIN market.facility AS f
    ON f.retired_load_id IS NULL AND f.facility = g.facility
    AND f.from_date <= g.trading_date AND COALESCE(f.to_date, CAST('9999-12-31' AS date)) >= g.trading_date
WHERE g.retired_load_id IS NULL AND g.sent_out_mwh IS NOT NULL;
