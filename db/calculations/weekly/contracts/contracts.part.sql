-- A contract payment names no facility.
CREATE OR ALTER VIEW contracts.part AS
SELECT run_id, participant, charge, trading_date, 'participant' AS part_type, participant AS part, amount
FROM result.contract_payment;
