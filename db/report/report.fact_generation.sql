-- Each facility's sent-out energy, with whoever held it that day.
-- Grain: trading_date, interval_number, facility
CREATE OR ALTER VIEW report.fact_generation AS
SELECT
    generation.trading_date, generation.interval_number, generation.facility,
    registered.participant, registered.facility_type, generation.sent_out_mwh, generation.synchronised
FROM market.generation AS generation
LEFT JOIN market.facility AS registered
    ON registered.retired_load_id IS NULL
    AND registered.facility = generation.facility
    AND registered.from_date <= generation.trading_date
    AND COALESCE(registered.to_date, CAST('9999-12-31' AS date)) >= generation.trading_date
WHERE generation.retired_load_id IS NULL AND generation.sent_out_mwh IS NOT NULL;
