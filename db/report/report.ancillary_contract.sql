-- Each Ancillary Services Contract, and whether its scope is within clause 3.11.8E.
-- Grain: contract
-- Dated by: entered_date
CREATE OR ALTER VIEW report.ancillary_contract AS
WITH judged AS (
    SELECT
        contract.contract, contract.provider, contract.entered_date,
        contract.pays_for_energy, contract.availability_basis, contract.proportion, provision.clause,
        CASE
            WHEN contract.under_clause_3_11_8 = 0 THEN 'not_applicable'
            WHEN contract.entered_date < provision.from_date THEN 'not_in_force'
            WHEN contract.pays_for_energy = 0 AND contract.availability_basis = 'proportion' THEN 'pass'
            ELSE 'fail'
        END AS outcome
    FROM market.ancillary_contract AS contract
    JOIN rulebook.provision AS provision ON provision.clause = '3.11.8E'
    WHERE contract.retired_load_id IS NULL
)
SELECT
    contract, provider, entered_date, proportion,
    CAST(outcome AS varchar(20)) AS outcome,
    clause,
    CAST(CASE outcome
        WHEN 'not_applicable' THEN 'It was not made for the purposes of clause 3.11.8.'
        WHEN 'not_in_force' THEN 'It was entered into before the clause commenced.'
        WHEN 'pass' THEN 'It pays only for availability, as a proportion of the clause 3.13.3 values.'
        ELSE TRIM(CONCAT(
            CASE WHEN pays_for_energy = 1
                THEN 'It pays for energy. ' END,
            CASE WHEN availability_basis <> 'proportion'
                THEN 'Its availability is not a proportion of the clause 3.13.3 values.' END
        ))
    END AS varchar(400)) AS reason
FROM judged;
