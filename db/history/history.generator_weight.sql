-- Each generator's applicable capacity and weight, where shares were computed (clause 3.14.2).
-- Grain: run_id, trading_date, interval_number, facility
CREATE OR ALTER VIEW history.generator_weight AS
SELECT
    x.run_id, r.trading_month, x.trading_date, x.interval_number, x.facility, x.participant, x.applicable_mw,
    x.block_number, x.weight, r.has_gaps
FROM result.generator_weight AS x
JOIN runs.finished_calculation AS r ON r.run_id = x.run_id AND r.calculation = 'availability';
