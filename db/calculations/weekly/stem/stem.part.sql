-- A STEM trade is one of the contracts.
CREATE OR ALTER VIEW stem.part AS
SELECT run_id, participant, 'stem' AS charge, trading_date, 'contracts' AS part_type, 'CONTRACTS' AS part, amount
FROM result.stem_trade;
