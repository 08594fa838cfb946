-- Every code of a participant, a facility or a meter that the inputs or the results have ever named.
CREATE OR ALTER VIEW facts.known_code AS
SELECT code_type, code FROM facts.named_code WHERE code IS NOT NULL
UNION
SELECT 'participant', participant FROM result.statement_line
UNION
SELECT 'facility', facility FROM market.generation;
