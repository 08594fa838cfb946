-- The known later amendments to the weekly rules, and the parts of them that are not computed.
-- Grain: caveat, charge
-- Order: from_date, caveat, charge
CREATE OR ALTER VIEW report.caveat AS
SELECT
    caveat, caveat_type, charge, from_date, clause, summary, remedy,
    NULLIF(to_date, CAST('9999-12-31' AS date)) AS to_date
FROM rulebook.caveat;
