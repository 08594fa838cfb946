-- The contracts bear -(Reference Trading Price x (bilateral + STEM)).
CREATE OR ALTER VIEW energy.part AS
SELECT
    run_id, participant, 'energy_trading' AS charge, trading_date, 'contracts' AS part_type, 'CONTRACTS' AS part,
    -CAST(reference_price * CAST(bilateral_mwh + stem_mwh AS decimal(16, 9)) AS decimal(24, 12)) AS amount
FROM result.energy_trade;
