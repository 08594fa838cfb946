-- A service's cost is known only from a supplied total, or from somebody else's payment, somewhere in the period.
CREATE OR ALTER VIEW contracts.unknown AS
WITH evidence AS (
    SELECT DISTINCT run_id, service, participant FROM inputs.contract_payment
    UNION ALL
    SELECT DISTINCT run_id, interval_total, '' FROM inputs.market_total
)
SELECT
    own.run_id, CAST(NULL AS nvarchar(64)) AS participant, CAST(NULL AS varchar(40)) AS charge, own.trading_date,
    listed.service AS lacking
FROM inputs.own_day AS own
CROSS JOIN rulebook.contract_service AS listed
LEFT JOIN evidence
    ON evidence.run_id = own.run_id AND evidence.service = listed.service
    AND REPLACE(own.listed_codes, CONCAT(',', evidence.participant, ','), '') = own.listed_codes
WHERE evidence.run_id IS NULL;
