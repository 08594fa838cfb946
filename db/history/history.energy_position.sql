-- Each participant's metered energy beside what it had sold by contract and in the STEM.
-- Grain: run_id, trading_date, interval_number, participant
CREATE OR ALTER VIEW history.energy_position AS
SELECT
    run_id, trading_week, trading_date, interval_number, participant, metered_mwh,
    CAST(bilateral_mwh + stem_mwh AS decimal(18, 9)) AS contracted_mwh,
    has_gaps
FROM history.energy_trade;
