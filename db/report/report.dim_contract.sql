-- Every bilateral contract, with its terms as they now stand.
-- Grain: contract
CREATE OR ALTER VIEW report.dim_contract AS
SELECT contract, participant, side, counterparty, from_date, to_date, profile, mw, price
FROM market.bilateral_contract
WHERE retired_load_id IS NULL;
